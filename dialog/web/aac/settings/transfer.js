// Backups, and boards to and from other programs.

import { call } from "../core/api.js";
import { button } from "../core/dom.js";
import { tell } from "../core/notice.js";
import { change, loadState, setPreferences, state } from "../core/state.js";
import { askChoice, confirm } from "../views/prompt.js";
import { form, setting } from "./controls.js";
import { askFile, download } from "./files.js";

const today = () => new Date().toLocaleDateString("sv"); // Swedish writes dates as 2030-12-31.

async function backUp() {
  await download("backup", `causette-${today()}.zip`);
  tell("Sauvegarde placée dans vos téléchargements.");
}

async function restore() {
  const file = await askFile("Quelle sauvegarde ?", "backup");
  const effect =
    "Tous les profils seront remplacés. L’état actuel est d’abord copié dans le dossier d’échange.";
  if (!file || !(await confirm(`Restaurer ${file.name} ?`, "Oui, restaurer", effect))) return;
  tell("Restauration en cours…");
  await call("POST", `restore?name=${encodeURIComponent(file.name)}`, file);
  await loadState();
  tell("Sauvegarde restaurée.");
}

async function importBoards() {
  const file = await askFile("Quels tableaux ?", "boards");
  if (!file) return;
  tell("Import en cours…");
  const { root, count, warnings } = await change(
    "POST",
    `obf?name=${encodeURIComponent(file.name)}`,
    file,
  );
  const title = count > 1 ? `${count} tableaux importés` : "Tableau importé";
  tell(`${title}.`);
  const advice = [...warnings, "Une case « Ouvrir un tableau » peut aussi y mener"].join(". ");
  const options = [
    ["Garder mon accueil", false],
    ["En faire mon accueil", true],
  ];
  if (await askChoice(title, options, `${advice}.`)) await setPreferences({ home_board: root });
}

export function exportBoards({ id, name }) {
  return download(`profiles/${state.profile}/obf/${id}`, `${name}.obz`);
}

function render() {
  const home = state.boards.get(state.preferences.home_board) ?? state.boards.get("accueil");
  const backups = [
    button("Sauvegarder", backUp, { icon: "save" }),
    button("Restaurer", restore, { icon: "undo" }),
  ];
  const boards = [
    button("Importer", importBoards, { icon: "add" }),
    button("Exporter", () => exportBoards(home), { icon: "save" }),
  ];
  return form("Sauvegarde et échange", [
    setting(
      "Tout Causette",
      backups,
      "Un seul fichier : profils, photos, mots, prononciations et voix enregistrées.",
    ),
    setting(
      "Tableaux",
      boards,
      "Open Board Format (.obf, .obz), que lisent aussi Cboard et AsTeRICS Grid.",
    ),
  ]);
}

export const transferView = () => ({ render });
