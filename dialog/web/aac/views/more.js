// Everything that is needed less often.

import { button, element } from "../core/dom.js";
import { tell } from "../core/notice.js";
import { open } from "../core/screen.js";
import { change, state } from "../core/state.js";
import { fullText } from "../message/message.js";
import { openSettings } from "../settings/menu.js";
import { grid, page } from "./page.js";
import { categories, historyView } from "./phrases.js";
import { askChoice, askText } from "./prompt.js";
import { therapyView } from "./therapy.js";

const OWN_PHRASES = "Mes phrases";

export async function keepPhrase(text) {
  const names = [...new Set([OWN_PHRASES, ...categories()])];
  const options = [...names.map((name) => [name, name]), ["Nouveau thème…", ""]];
  let category = await askChoice("Dans quel thème ?", options);
  if (category === "") category = await askText("Nom du thème");
  if (!category) return;
  await change("POST", "phrases", { category, text });
  tell(`Phrase gardée dans « ${category} ».`);
}

function keepMessage() {
  return fullText() ? keepPhrase(fullText()) : tell("Écrivez d’abord la phrase à garder.");
}

/** For a noisy room, a private word, or when there is no voice. */
function largeView() {
  const text = fullText() || state.history[0] || "";
  const render = () => page("En grand", [element("p", { class: "large", tabindex: "0" }, text)]);
  return { render };
}

function render() {
  const buttons = [
    button("Historique", () => open(historyView()), { icon: "history" }),
    button("Garder la phrase", keepMessage, { icon: "star" }),
    button("Montrer en grand", () => open(largeView()), { icon: "large" }),
    button("Phrase en pictos", () => open(therapyView()), { icon: "boards" }),
    button("Réglages", openSettings, {
      icon: state.locked ? "lock" : "settings",
      id: "open-settings",
    }),
  ];
  return element("div", { class: "page" }, grid(buttons));
}

export const moreView = () => ({ render });
