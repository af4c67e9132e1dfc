// The other way round, for language therapy: a sentence becomes pictograms, to look at or to
// put back in order.

import { button, element, isNarrow, row } from "../core/dom.js";
import { tell } from "../core/notice.js";
import { open, redraw } from "../core/screen.js";
import { callProfile } from "../core/state.js";
import { fullText } from "../message/message.js";
import { say } from "../sound/speech.js";
import { grid, help, page } from "./page.js";
import { askText } from "./prompt.js";
import { tileButton, tileFace } from "./tile.js";

const tileGrid = (tiles) => grid(tiles, isNarrow.matches ? 4 : 7, "tiles");

function shuffled(tiles) {
  const mixed = tiles
    .map((tile) => [Math.random(), tile])
    .sort(([a], [b]) => a - b)
    .map(([, tile]) => tile);
  return mixed.every((tile, index) => tile === tiles[index]) ? mixed.reverse() : mixed;
}

function exerciseView(sentence, tiles) {
  let remaining = shuffled(tiles);
  const found = () => tiles.slice(0, tiles.length - remaining.length);
  function pick(tile) {
    if (tile.label !== tiles[found().length].label)
      return tell("Pas encore celui-là : essayez-en un autre.");
    remaining = remaining.filter((other) => other !== tile);
    tell(remaining.length ? "Oui, continuez." : "Bravo, la phrase est dans l’ordre.");
    if (!remaining.length) say(sentence);
    redraw();
  }
  const listen = () =>
    button("Écouter", () => say(sentence, { isShown: false }), { icon: "speak" });
  const render = () =>
    page(
      "Remettre dans l’ordre",
      [
        help("Choisissez les pictogrammes dans l’ordre de la phrase."),
        tileGrid(remaining.map((tile) => tileButton(tile, () => pick(tile)))),
        found().length ? element("h3", {}, "Déjà placés") : null,
        tileGrid(found().map((tile) => tileFace(element("div"), tile))),
      ],
      { actions: [listen()] },
    );
  return { render };
}

export function therapyView() {
  let sentence = fullText();
  async function write() {
    sentence = (await askText("La phrase à montrer en pictogrammes")) || sentence;
    await redraw();
  }
  async function render() {
    const tiles = sentence ? await callProfile("POST", "pictograms", { text: sentence }) : [];
    const controls = [
      button("Écrire une phrase", write, { icon: "keyboard" }),
      tiles.length > 0 && button("Écouter", () => say(sentence), { icon: "speak" }),
      tiles.length > 1 &&
        button("Exercice", () => open(exerciseView(sentence, tiles)), { icon: "star" }),
    ];
    return page("Phrase en pictos", [
      sentence
        ? element("p", { class: "question" }, sentence)
        : help("Écrivez une phrase pour voir ses pictogrammes."),
      tileGrid(tiles.map((tile) => tileButton(tile, () => say(tile.label, { isShown: false })))),
      row(controls, { class: "line even" }),
    ]);
  }
  return { render };
}
