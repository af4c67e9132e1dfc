// The modes, always in the same place.

import { restButton } from "../access/dwell.js";
import { button, byId, isNarrow, row } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { redraw, show } from "../core/screen.js";
import { recall, remember } from "../core/storage.js";
import { boardView } from "./board.js";
import { keyboardView } from "./keyboard.js";
import { listeningView } from "./listening.js";
import { moreView } from "./more.js";
import { phrasesView } from "./phrases.js";

const TABS = {
  keyboard: { label: "Clavier", view: keyboardView },
  boards: { label: "Pictos", view: boardView },
  phrases: { label: "Phrases", view: phrasesView },
  listen: { label: "Écoute", view: listeningView },
  more: { label: "Plus", view: moreView },
};

function goTo(name) {
  for (const tab of Object.keys(TABS))
    byId(`tab-${tab}`).setAttribute("aria-current", tab === name);
  remember("tab", name);
  emit("tab");
  return show(TABS[name].view());
}

export function startTabs() {
  const buttons = Object.entries(TABS).map(([name, { label }]) =>
    button(label, () => goTo(name), { icon: name, id: `tab-${name}` }),
  );
  byId("tabs").append(row([...buttons, restButton], { name: "Changer de mode" }));
  isNarrow.addEventListener("change", redraw);
  on("preferences", redraw);
  on("go", goTo);
  goTo(Object.hasOwn(TABS, recall("tab")) ? recall("tab") : "keyboard");
}
