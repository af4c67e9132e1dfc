// The message being made, and its undo history: text around a caret, then a row of pictograms.

import { Refusal } from "../core/api.js";
import { emit } from "../core/events.js";
import { state } from "../core/state.js";
import * as editing from "./editing.js";

const MAX_MESSAGE = 5000;
const MAX_ROW = 40;
const UNDO_DEPTH = 200;
const EMPTY = { before: "", after: "", row: [], sentence: "" };

export let draft = EMPTY;
let past = [];
let setAside = null;

/** True while the bar is lent to a setting, such as a name. */
export const isBorrowed = () => setAside !== null;
export const isEmpty = () => !fullText() && !draft.row.length;
export const labelOf = (tile) => tile.text || tile.label;

/** The text, then the row's sentence, which keeps its capital only where one is due. */
export function fullText() {
  const { before, after, row, sentence } = draft;
  if (!row.length) return (before + after).trim();
  const isName = /^\p{Lu}/u.test(labelOf(row[0]));
  const continued = isName ? sentence : sentence.replace(/^./u, (letter) => letter.toLowerCase());
  return editing.append(before + after, continued).trim();
}

/** Changes the draft in a way that undo passes over, such as a move of the caret. */
export function adjust(changes) {
  draft = { ...draft, ...changes };
  emit("message");
}

export function edit(changes) {
  const next = { ...draft, ...changes };
  if (next.before.length + next.after.length + next.sentence.length > MAX_MESSAGE) {
    adjust({});
    return Promise.reject(new Refusal("Le message est trop long : dites-le, puis effacez-le."));
  }
  if (Object.keys(EMPTY).some((part) => next[part] !== draft[part])) {
    past = [...past.slice(-UNDO_DEPTH), draft];
  }
  adjust(changes);
}

export function undo() {
  if (past.length) adjust(past.pop());
}

export function reset({ before, after, row, sentence }) {
  past = [];
  adjust({ before, after, row, sentence });
}

export const clear = () => edit(EMPTY);

/** The text before the caret once the pictograms have become words, so that typing can go on. */
function settled() {
  if (!draft.row.length) return draft;
  return { ...EMPTY, before: `${fullText()} ` };
}

function editText(change) {
  const base = settled();
  edit({ ...base, before: change(base.before) });
}

/** `shift` turns the automatic capital off where there is one, and on elsewhere. */
export function afterKey(before, character, shift = false) {
  const capital = shift !== (!isBorrowed() && editing.startsSentence(before));
  const written = capital ? character.toUpperCase() : character;
  return isBorrowed() ? before + written : editing.type(before, written, state.abbreviations);
}

export const type = (character, shift) => editText((before) => afterKey(before, character, shift));
export const complete = (word, typed) =>
  editText((before) => editing.complete(before, word, typed));
export const append = (text) => editText((before) => editing.append(before, text));

/** Until the grammar answers, or without the server, the sentence is the labels as they are. */
export function setRow(row) {
  const words = row.map(labelOf).filter((label) => !/^\(.*\)$/.test(label));
  edit({ row, sentence: words.join(" ") });
}

export function addPictogram(tile) {
  if (draft.row.length < MAX_ROW) setRow([...draft.row, tile]);
  else edit({ ...settled(), row: [tile], sentence: labelOf(tile) });
}

export function eraseCharacter() {
  if (draft.row.length) setRow(draft.row.slice(0, -1));
  else editText(editing.eraseCharacter);
}

export function eraseWord() {
  if (draft.row.length) setRow(draft.row.slice(0, -1));
  else editText(editing.eraseWord);
}

export function moveCaret(step) {
  const { before, after } = settled();
  const letters = [...(before + after)];
  const place = Math.max(0, [...before].length + step);
  adjust({
    ...EMPTY,
    before: letters.slice(0, place).join(""),
    after: letters.slice(place).join(""),
  });
}

export function borrow(text) {
  setAside ??= { draft, past };
  reset({ ...EMPTY, before: text });
}

export function giveBack() {
  if (!setAside) return;
  ({ draft, past } = setAside);
  setAside = null;
  emit("message");
}
