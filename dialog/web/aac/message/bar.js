// Shows the message: as text to edit, as pictograms with their sentence, or as it is being said.

import { byId, element } from "../core/dom.js";
import { on } from "../core/events.js";
import { tileFace } from "../views/tile.js";
import { draft, fullText } from "./message.js";

let spoken = null;
let drawnRow = null;

function drawText() {
  const field = byId("text");
  const text = draft.before + draft.after;
  const caret = draft.before.length;
  // Setting an equal value would break off an accent that the keyboard is composing.
  if (field.value !== text) field.value = text;
  if (field.selectionStart !== caret) field.setSelectionRange(caret, caret);
  if (!draft.after) field.scrollTop = field.scrollHeight;
}

function drawSpoken({ text, from = 0, to = 0 }) {
  // The server counts characters, not UTF-16 units.
  const slice = (start, end) => [...text].slice(start, end).join("");
  const word = to > from ? element("mark", {}, slice(from, to)) : "";
  byId("shown").replaceChildren(slice(0, from), word, slice(to));
  if (word) word.scrollIntoView({ block: "nearest" });
  else byId("shown").scrollTop = spoken ? 0 : byId("shown").scrollHeight;
}

function drawRow() {
  const list = byId("row");
  list.hidden = !draft.row.length;
  if (drawnRow !== draft.row) {
    drawnRow = draft.row;
    list.replaceChildren(...draft.row.map((tile) => tileFace(element("li"), tile)));
  }
}

function draw() {
  const isEditable = !spoken && !draft.row.length;
  const hadFocus = byId("text").hidden && document.activeElement === document.body;
  byId("text").hidden = !isEditable;
  byId("shown").hidden = isEditable;
  drawRow();
  if (!isEditable) return drawSpoken(spoken ?? { text: fullText() });
  drawText();
  if (hadFocus) byId("text").focus();
}

export function startBar() {
  byId("text").placeholder = "Votre message";
  byId("shown").setAttribute("aria-live", "polite");
  on("message", () => {
    spoken = null;
    draw();
  });
  on("speech", ({ text, isStart, ...word }) => {
    // Once the user types on, their own text keeps the bar until the next thing is said.
    spoken = text && (isStart || spoken) ? { text, ...word } : null;
    byId("shown").setAttribute("aria-live", spoken ? "off" : "polite");
    draw();
  });
  byId("text").focus();
}
