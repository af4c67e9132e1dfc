// A real keyboard: it writes in the message from anywhere on the page.

import { byId } from "../core/dom.js";
import { currentView } from "../core/screen.js";
import { state } from "../core/state.js";
import { stopSpeech } from "../sound/speech.js";
import { adjust, draft, edit, eraseCharacter, isBorrowed, type, undo } from "./message.js";
import { sayMessage } from "./saying.js";
import { chooseByNumber } from "./strip.js";

function aroundCaret({ value, selectionStart: caret }) {
  return { before: value.slice(0, caret), after: value.slice(caret) };
}

/** F1 to F5 always choose a suggestion. So do 1 to 5, but not on the keypad or inside a number. */
function suggestionNumber({ key, code }) {
  if (/^F[1-5]$/.test(key)) return key[1];
  const isDigitWanted = code.startsWith("Numpad") || /\d[,.:]?$/.test(draft.before) || isBorrowed();
  return /^[1-5]$/.test(key) && state.preferences.number_keys && !isDigitWanted ? key : null;
}

/** Returns whether the key was dealt with here. */
function handle(event) {
  const { key, target } = event;
  const field = byId("text");
  const isOnButton = target instanceof HTMLButtonElement;
  if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    if (key === "z") undo();
    return key === "z";
  }
  const number = suggestionNumber(event);
  if (number && chooseByNumber(number)) return true;

  if (key === "Escape") stopSpeech();
  else if (key === "Enter" && !isOnButton) (currentView().confirm ?? sayMessage)();
  else if (target === field || (key === " " && isOnButton)) return false;
  else if (key === "Backspace") eraseCharacter();
  else if ([...key].length === 1) type(key);
  else return false;
  if (key !== "Escape") field.focus();
  return true;
}

export function startTyping() {
  const field = byId("text");
  document.addEventListener("keydown", (event) => {
    if (event.key === "Dead") field.focus();
    if (!event.isComposing && handle(event)) event.preventDefault();
  });
  field.addEventListener("beforeinput", (event) => {
    const isOneKey = event.inputType === "insertText" && event.data?.length === 1;
    if (!isOneKey || field.selectionStart !== field.selectionEnd) return;
    event.preventDefault();
    adjust(aroundCaret(field));
    type(event.data);
  });
  field.addEventListener("input", () => edit(aroundCaret(field)));
  for (const name of ["keyup", "pointerup"]) {
    field.addEventListener(name, () => {
      if (field.selectionStart !== draft.before.length) adjust(aroundCaret(field));
    });
  }
  // Pressing a button must not take the caret out of the message.
  document.addEventListener("mousedown", (event) => {
    if (event.target.closest("button")) event.preventDefault();
  });
}
