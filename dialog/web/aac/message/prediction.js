// What may come next, each time the message changes. While the user looks for their next choice,
// the likeliest ones are asked for in advance, so that most suggestions need no request at all.

import { server } from "../core/api.js";
import { emit, on, pause } from "../core/events.js";
import { currentView } from "../core/screen.js";
import { callProfile } from "../core/state.js";
import { complete } from "./editing.js";
import { adjust, afterKey, draft, fullText, labelOf } from "./message.js";

const PATIENCE_MS = 3000;
// Someone who types faster than this gains nothing from guesses, and the server is spared.
const GUESS_AFTER_MS = 120;
const KEPT_ANSWERS = 300;
const NOTHING = { words: [], letters: [], pictograms: [], sentences: [] };

export const predicted = { ...NOTHING };

const answers = new Map();
let asked = null;
let pending = Promise.resolve();

/** Resolves when the row of pictograms has its sentence, or when that takes too long. */
export const whenPredicted = () => Promise.race([pending, pause(PATIENCE_MS)]);

const aboutText = (text) => ["suggestions", { text }];
const aboutRow = (row) => ["readings", { labels: row.map(labelOf) }];

function questions() {
  const strip = currentView()?.strip;
  return [
    strip === "words" && aboutText(draft.row.length ? `${fullText()} ` : draft.before),
    (strip === "pictograms" || draft.row.length) && aboutRow(draft.row),
  ].filter(Boolean);
}

function likelyNextQuestions() {
  const { before, row } = draft;
  if (currentView().strip === "pictograms") {
    return predicted.pictograms.map((tile) => aboutRow([...row, tile]));
  }
  const withWords = predicted.words.map((word) => complete(before, word));
  const withLetters = predicted.letters.map((letter) => afterKey(before, letter));
  return row.length ? [] : [...withWords, ...withLetters].map(aboutText);
}

function answerTo([path, body]) {
  const key = JSON.stringify([path, body]);
  if (!server.online) return {};
  if (!answers.has(key)) {
    if (answers.size >= KEPT_ANSWERS) answers.delete(answers.keys().next().value);
    const forget = () => {
      answers.delete(key);
      return {};
    };
    answers.set(key, callProfile("POST", path, body).catch(forget));
  }
  return answers.get(key);
}

async function guessAhead(request) {
  await pause(GUESS_AFTER_MS);
  for (const question of likelyNextQuestions()) {
    if (asked !== request) return;
    await answerTo(question);
  }
}

async function ask(request) {
  const found = await Promise.all(request.questions.map(answerTo));
  if (asked !== request) return;
  const { sentences } = Object.assign(predicted, NOTHING, ...found);
  emit("predicted");
  // The best reading replaces the bare labels, but never a reading that the user has chosen.
  if (sentences.length && !sentences.includes(draft.sentence)) adjust({ sentence: sentences[0] });
  guessAhead(request);
}

function refresh() {
  const request = { questions: questions(), row: draft.row };
  const isSame = JSON.stringify(request.questions) === JSON.stringify(asked?.questions);
  if (isSame && request.row === asked.row) return;
  asked = request;
  emit("predicting");
  pending = ask(request);
}

export function startPrediction() {
  on("message view", refresh);
  on("connection preferences learned", () => {
    answers.clear();
    asked = null;
    refresh();
  });
}
