// One profile for each person who uses this device.

import { call } from "../core/api.js";
import { button } from "../core/dom.js";
import { change, loadState, state } from "../core/state.js";
import { remember } from "../core/storage.js";
import { askText, confirm } from "../views/prompt.js";
import { form, setting, textSetting } from "./controls.js";

async function use(id) {
  await call("POST", `profiles/${id}/use`);
  await loadState();
}

async function add() {
  const name = await askText("Nom du nouveau profil");
  if (name) await use(await call("POST", "profiles", { name }));
}

async function remove({ id, name }) {
  const loss = "Ses tableaux, ses photos, ses phrases et ses mots appris seront perdus.";
  if (!(await confirm(`Supprimer « ${name} » ?`, "Oui, le supprimer", loss))) return;
  await call("DELETE", `profiles/${id}`);
  remember(`draft-${id}`, null);
  await loadState();
}

function otherProfile(profile) {
  return setting(profile.name, [
    button("Utiliser", () => use(profile.id), { icon: "person" }),
    button("Supprimer", () => remove(profile), { icon: "clear" }),
  ]);
}

function render() {
  const name = { value: state.name, set: (text) => text && change("PUT", "name", { name: text }) };
  const others = state.profiles.filter(({ id }) => id !== state.profile);
  const actions = [button("Nouveau", add, { icon: "add" })];
  return form("Profils", [textSetting("Profil en cours", name), others.map(otherProfile)], actions);
}

export const profilesView = () => ({ render });
