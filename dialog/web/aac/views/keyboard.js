// The on-screen keyboard.

import { button, element, row } from "../core/dom.js";
import { redraw } from "../core/screen.js";
import { state } from "../core/state.js";
import { wordBeingTyped } from "../message/editing.js";
import { draft, eraseCharacter, moveCaret, type } from "../message/message.js";
import { echo } from "../message/saying.js";

let isShifted = false;
let showsSymbols = false;

function press(character) {
  if (/[ .,?!]/.test(character)) echo(wordBeingTyped(draft.before));
  type(character, isShifted);
  // A rare letter or a mark comes alone, but figures come in numbers.
  const staysOnSymbols = showsSymbols && /[\d ]/.test(character);
  if (!isShifted && showsSymbols === staysOnSymbols) return;
  resetKeyboard({ symbols: staysOnSymbols });
  redraw();
}

function toggleShift() {
  isShifted = !isShifted;
  redraw();
}

function toggleSymbols() {
  showsSymbols = !showsSymbols;
  redraw();
}

function command(name, action, options) {
  return button("", action, { class: "key command", "aria-label": name, ...options });
}

/** `key` is a character, or one of the commands of configs/boards/keyboards.yaml. */
export function keyButton(key) {
  switch (key) {
    case "␣":
    case " ":
      return button("espace", () => press(" "), { class: "key space", "data-key": " " });
    case "⌫":
      return command("Effacer la lettre", eraseCharacter, { icon: "erase", "data-again": true });
    case "⇧":
      return command("Majuscule", toggleShift, { icon: "capital", pressed: isShifted });
    case "←":
      return command("Curseur à gauche", () => moveCaret(-1), { icon: "back", "data-again": true });
    case "→":
      return command("Curseur à droite", () => moveCaret(1), { icon: "next", "data-again": true });
    case "#":
      return button(showsSymbols ? "abc" : "123", toggleSymbols, {
        class: "key command",
        "data-cue": showsSymbols ? "lettres" : "chiffres et signes",
      });
    default:
      return button(isShifted ? key.toUpperCase() : key, () => press(key), {
        class: "key",
        "data-key": key,
        "data-cue": state.keyboards.names[key],
        "aria-label": /[\p{L}\d]/u.test(key) ? null : state.keyboards.names[key],
      });
  }
}

export function keyboard() {
  const layout = showsSymbols ? "symbols" : state.preferences.keyboard;
  const rows = state.keyboards.layouts[layout].map((keys) => row(keys.split(" ").map(keyButton)));
  return element("div", { class: "keyboard", role: "group", "aria-label": "Clavier" }, rows);
}

export function resetKeyboard({ symbols = false } = {}) {
  isShifted = false;
  showsSymbols = symbols;
}

export function keyboardView() {
  resetKeyboard();
  return { strip: "words", render: keyboard };
}
