// The list of settings, behind the carers' code when there is one.

import { call, server } from "../core/api.js";
import { button } from "../core/dom.js";
import { open } from "../core/screen.js";
import { state } from "../core/state.js";
import { grid } from "../views/page.js";
import { askText } from "../views/prompt.js";
import { accessView } from "./access.js";
import { boardsView } from "./boards.js";
import { form } from "./controls.js";
import { houseView, lockView } from "./device.js";
import { displayView } from "./display.js";
import { profilesView } from "./profiles.js";
import { transferView } from "./transfer.js";
import { voiceView } from "./voice.js";
import { wordsView } from "./words.js";

const SECTIONS = [
  ["Accès", "access", accessView],
  ["Voix", "speak", voiceView],
  ["Affichage et clavier", "display", displayView],
  ["Mots et phrases", "words", wordsView],
  ["Tableaux", "boards", boardsView],
  ["Profils", "person", profilesView],
  ["Sauvegarde et échange", "save", transferView],
  ["Maison", "home", houseView],
  ["Verrou", "lock", lockView],
];

function render() {
  const buttons = SECTIONS.map(([label, icon, view]) =>
    button(label, () => open(view()), { icon }),
  );
  return form(`Réglages · ${state.name}`, [grid(buttons)]);
}

export async function openSettings() {
  if (state.locked) {
    const code = await askText("Code des réglages", { isSecret: true, isDigits: true });
    if (code === null) return;
    await call("POST", "unlock", { code });
    server.carerCode = code;
  }
  await open({ render, leave: () => (server.carerCode = "") });
}
