// Settings that all profiles share: the lock and the house.

import { call, Refusal, server } from "../core/api.js";
import { button } from "../core/dom.js";
import { tell } from "../core/notice.js";
import { loadState, state } from "../core/state.js";
import { help } from "../views/page.js";
import { askText } from "../views/prompt.js";
import { form, setting } from "./controls.js";

async function setCode(code) {
  await call("PUT", "lock", { code });
  server.carerCode = code;
  await loadState();
  tell(code ? "Réglages verrouillés." : "Verrou retiré.");
}

async function chooseCode() {
  const options = { isSecret: true, isDigits: true };
  const code = await askText("Nouveau code, de 4 à 12 chiffres", options);
  if (code === null) return;
  if (!/^\d{4,12}$/.test(code)) throw new Refusal("Le code doit avoir de 4 à 12 chiffres.");
  const again = await askText("Le même code, pour vérifier", options);
  if (again === null) return;
  if (again !== code) throw new Refusal("Les deux codes sont différents : rien n’a changé.");
  await setCode(code);
}

function renderLock() {
  return form("Verrou", [
    help("Un code évite de changer les réglages par mégarde. Il ne gêne ni la parole ni l’alarme."),
    setting(state.locked ? "Les réglages sont verrouillés" : "Les réglages sont libres", [
      button("Choisir un code", chooseCode, { icon: "lock" }),
      state.locked && button("Retirer le code", () => setCode("")),
    ]),
  ]);
}

async function setHomeAssistant(address, token) {
  await call("PUT", "home-assistant", { address, token });
  await loadState();
  tell(
    address
      ? "Home Assistant a répondu : les ordres lui seront envoyés."
      : "Home Assistant est oublié.",
  );
}

async function connect() {
  const address = await askText("Adresse de Home Assistant", {
    value: state.home_assistant || "http://",
  });
  const token = address && (await askText("Jeton d’accès de longue durée", { isSecret: true }));
  if (token) await setHomeAssistant(address, token);
}

function renderHouse() {
  const where =
    state.home_assistant ||
    "Aucun : les ordres vont à une maison d’essai, qui ne commande rien de réel.";
  const buttons = [
    button("Relier", connect, { icon: "home" }),
    state.home_assistant && button("Oublier", () => setHomeAssistant("", "")),
  ];
  return form("Maison", [
    help(
      "Le tableau Domotique envoie ses ordres en français. Adaptez-les à vos pièces dans Tableaux.",
    ),
    setting("Home Assistant", buttons, where),
  ]);
}

export const lockView = () => ({ render: renderLock });
export const houseView = () => ({ render: renderHouse });
