// What each key does to the text before the caret. Pure functions.

const LAST_LETTERS = /[\p{L}\p{M}\p{N}]*$/u;
const SENTENCE_START = /(^|[.?!…]\s)\s*$/;

const capitalize = (text) => text.replace(/^./u, (letter) => letter.toUpperCase());
const withoutEnd = (text, end) => text.slice(0, text.length - end.length);

export const fold = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace("’", "'");
export const startsSentence = (before) => SENTENCE_START.test(before);
export const wordBeingTyped = (before) => before.match(LAST_LETTERS)[0];
export const lastWord = (before) => wordBeingTyped(before.trimEnd());

/** What a chosen word replaces: "aujourd'h" as a whole, but only "ea" of "l'ea". */
function beginningOf(word, before) {
  const joined = before.match(/[\p{L}\p{M}\p{N}'’-]*$/u)[0];
  const starts = [0, ...[...joined.matchAll(/['’-]/g)].map((mark) => mark.index + 1)];
  const candidates = starts.map((start) => joined.slice(start));
  return candidates.find((typed) => fold(word).startsWith(fold(typed))) ?? wordBeingTyped(before);
}

/** Puts `word` in the place of what was typed of it, keeping the capital, and adds the space. */
export function complete(before, word, typed = beginningOf(word, before)) {
  const start = withoutEnd(before, typed);
  const needsCapital = startsSentence(start) || /^\p{Lu}/u.test(typed);
  const gap = /[.,?!;:]$/.test(start) ? " " : "";
  const space = /['’-]$/.test(word) ? "" : " ";
  return start + gap + (needsCapital ? capitalize(word) : word) + space;
}

export function replaceLastWord(before, word) {
  return complete(before.trimEnd(), word, lastWord(before));
}

export function expansionOf(before, abbreviations) {
  const typed = wordBeingTyped(before).toLowerCase();
  return abbreviations.find(({ short }) => short === typed)?.text;
}

function expand(before, abbreviations) {
  const text = expansionOf(before, abbreviations);
  return text ? complete(before, text, wordBeingTyped(before)).trimEnd() : before;
}

/** Types one character, with French spacing around marks and abbreviations written out. */
export function type(before, character, abbreviations) {
  if (character === " ")
    return /(^| )$/.test(before) ? before : `${expand(before, abbreviations)} `;
  // "3,5" and "12:30" are numbers, not the end of a clause.
  if (/[.,:]/.test(character) && /\d$/.test(before)) return before + character;
  if (/[.,?!:;]/.test(character)) {
    const text = expand(before, abbreviations).trimEnd();
    const gap = /[?!:;]/.test(character) && /[^?!]$/.test(text) ? " " : "";
    return `${text}${gap}${character} `;
  }
  if (/['-]/.test(character)) return before.replace(/(\p{L}) $/u, "$1") + character;
  return before + character;
}

/** Adds words that are already written out, such as a tile's. */
export function append(before, text) {
  const start = before && !/[\s'’]$/.test(before) ? `${before} ` : before;
  return `${start}${startsSentence(start) ? capitalize(text) : text} `;
}

export function eraseCharacter(before) {
  const characters = [...new Intl.Segmenter("fr").segment(before)];
  return before.slice(0, characters.at(-1)?.index ?? 0);
}

export const eraseWord = (before) => before.replace(/[^\s'’]*['’]?\s*$/, "");
