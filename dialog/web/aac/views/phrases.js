// Stored phrases, each said in one press, and the history of what was said.

import { button, element, isNarrow, row } from "../core/dom.js";
import { emit } from "../core/events.js";
import { redraw } from "../core/screen.js";
import { change, state } from "../core/state.js";
import { append } from "../message/message.js";
import { sayPhrase } from "../message/saying.js";
import { grid, help, page, paged } from "./page.js";

const PAGE_SIZE = 12;
const HISTORY_PAGE_SIZE = 5;

let category = null;

export const categories = () => [...new Set(state.phrases.map((phrase) => phrase.category))];

export function phrasesView() {
  const place = {};
  const pick = (name) => () => {
    category = name;
    place.page = 0;
    redraw();
  };
  function render() {
    if (!categories().includes(category)) [category] = categories();
    const tabs = categories().map((name) =>
      button(name, pick(name), { pressed: name === category }),
    );
    const phrases = state.phrases.filter((phrase) => phrase.category === category);
    const [shown, pager] = paged(phrases, PAGE_SIZE, place);
    const buttons = shown.map(({ text }) => button(text, () => sayPhrase(text)));
    const content = phrases.length
      ? [row(tabs, { name: "Thèmes", class: "chips" }), grid(buttons), pager]
      : help("Aucune phrase. Écrivez-en une, puis choisissez Plus, Garder la phrase.");
    return element("div", { class: "page" }, content);
  }
  return { render };
}

function historyLine(text) {
  const reuse = () => {
    append(text);
    emit("go", "keyboard");
  };
  const small = (name) => (isNarrow.matches ? "" : name);
  return row(
    [
      button(text, () => sayPhrase(text), { class: "wide" }),
      button(small("Reprendre"), reuse, { icon: "edit", "aria-label": "Reprendre" }),
      button(small("Oublier"), () => change("DELETE", "history", { text }), {
        icon: "clear",
        "aria-label": "Oublier",
      }),
    ],
    { name: text, class: "line" },
  );
}

export function historyView() {
  const place = {};
  function render() {
    const [shown, pager] = paged(state.history, HISTORY_PAGE_SIZE, place);
    const lines = shown.length ? shown.map(historyLine) : help("Rien n’a encore été dit.");
    return page("Historique", [lines, pager]);
  }
  return { render };
}
