// The editor of one tile. Each change is saved at once.

import { call } from "../core/api.js";
import { button, element, isNarrow } from "../core/dom.js";
import { back } from "../core/screen.js";
import { callProfile, state } from "../core/state.js";
import { grid, help } from "../views/page.js";
import { ask, askText, confirm } from "../views/prompt.js";
import { tileButton, tileFace } from "../views/tile.js";
import { askBoard, askPlace, placeTiles } from "./boards.js";
import { choice, form, setting, textSetting, toggle } from "./controls.js";
import { askFile } from "./files.js";

export const NEW_TILE = {
  label: "",
  kind: "word",
  text: "",
  word_class: "noun",
  actions: [],
  hidden: false,
};

const KINDS = [
  ["Mot à accorder", "word"],
  ["Texte tel quel", "text"],
  ["Phrase dite aussitôt", "phrase"],
  ["Ordre à la maison", "order"],
  ["Ouvrir un tableau", "link"],
];
const CLASSES = [
  ["Personne", "person"],
  ["Pronom", "pronoun"],
  ["Verbe", "verb"],
  ["Nom", "noun"],
  ["Adjectif", "adjective"],
  ["Temps", "time"],
  ["Question", "question"],
  ["Négation", "negation"],
  ["Petit mot", "small"],
  ["Politesse", "social"],
  ["Autre", "other"],
];
const TEXT_NAMES = {
  word: "Mot pour la grammaire",
  text: "Texte écrit",
  phrase: "Phrase dite",
  order: "Ordre envoyé",
};

async function askPictogram(label) {
  const text = await askText("Chercher un pictogramme", { value: label });
  if (!text) return null;
  const tiles = await callProfile("POST", "search", { text });
  return ask((answer) => ({
    render() {
      const buttons = tiles.map((tile) => tileButton(tile, () => answer(tile)));
      const found = grid(buttons, isNarrow.matches ? 4 : 8, "tiles");
      return form("Quel pictogramme ?", [
        tiles.length ? found : help(`Rien pour « ${text} » : essayez un mot voisin, ou une photo.`),
      ]);
    },
  }));
}

function mediaSettings(tile, update) {
  const upload = (part, title) => async () => {
    const file = await askFile(title, part);
    if (file) await update({ [part]: await call("POST", `media?kind=${part}`, file) });
  };
  async function pickPictogram() {
    const found = await askPictogram(tile.label);
    if (found) await update(tile.label ? { picture: found.picture } : found);
  }
  const removal = (part) =>
    tile[part] && button("Retirer", () => update({ [part]: null }), { icon: "close" });
  const preview = tile.picture && tileFace(element("div", { class: "preview" }), tile);
  return [
    setting("Image", [
      preview,
      button("Photo", upload("picture", "Quelle photo ?")),
      button("Pictogramme", pickPictogram),
      removal("picture"),
    ]),
    setting(
      "Son",
      [
        button(tile.sound ? "Changer de son" : "Choisir un son", upload("sound", "Quel son ?")),
        removal("sound"),
      ],
      "Joué à la place de la voix.",
    ),
  ];
}

function meaningSettings(tile, update) {
  const bound = (part, others) => ({
    value: tile[part],
    set: (value) => update({ [part]: value, ...others }),
  });
  async function setKind(kind) {
    if (kind !== "link") return update({ kind, board: null, actions: [] });
    const target = await askBoard();
    if (!target) return;
    await update({
      kind,
      board: target.id,
      label: tile.label || target.name,
      picture: tile.picture ?? target.picture,
    });
  }
  const target = state.boards.get(tile.board);
  return [
    textSetting("Étiquette", bound("label")),
    choice(
      "Effet",
      { value: tile.kind, set: setKind },
      KINDS,
      target && `Ouvre « ${target.name} ».`,
    ),
    TEXT_NAMES[tile.kind] &&
      textSetting(TEXT_NAMES[tile.kind], bound("text"), "Si ce n’est pas l’étiquette."),
    choice("Couleur", bound("word_class", { background: null, border: null }), CLASSES),
    toggle("Cachée", bound("hidden"), "Elle garde sa place pour plus tard."),
  ];
}

export function tileView(id, place) {
  const stored = () => state.boards.get(id).rows[place.y][place.x];
  const update = (changes) => placeTiles(id, [place, { ...NEW_TILE, ...stored(), ...changes }]);
  async function move() {
    const other = await askPlace(id);
    if (!other) return;
    await placeTiles(id, [other, stored()], [place, other.tile]);
    await back();
  }
  async function empty() {
    if (!(await confirm("Vider cette case ?", "Oui, la vider"))) return;
    await placeTiles(id, [place, null]);
    await back();
  }
  function render() {
    const tile = stored() ?? NEW_TILE;
    const [label, ...meaning] = meaningSettings(tile, update);
    const [picture, sound] = mediaSettings(tile, update);
    const actions = stored()
      ? [button("Déplacer", move), button("Vider la case", empty, { icon: "clear" })]
      : [];
    return form(tile.label || "Nouvelle case", [label, picture, meaning, sound], actions);
  }
  return { render };
}
