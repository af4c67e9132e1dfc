// Asks the server what may come next each time the message changes. Late answers are dropped.

import { server } from "../core/api.js";
import { emit, on, pause } from "../core/events.js";
import { currentView } from "../core/screen.js";
import { callProfile } from "../core/state.js";
import { adjust, draft, fullText, labelOf } from "./message.js";

const PATIENCE_MS = 3000;
const NOTHING = { words: [], letters: [], pictograms: [], sentences: [] };

export const predicted = { ...NOTHING };

let asked = null;
let pending = Promise.resolve();
let readRow = null;

/** Resolves when the row of pictograms has its sentence, or when that takes too long. */
export const whenPredicted = () => Promise.race([pending, pause(PATIENCE_MS)]);

function questions() {
  const strip = currentView()?.strip;
  const text = draft.row.length ? `${fullText()} ` : draft.before;
  return [
    strip === "words" && ["suggestions", { text }],
    (strip === "pictograms" || draft.row.length) && ["readings", { labels: draft.row.map(labelOf) }],
  ].filter(Boolean);
}

function answerTo([path, body]) {
  if (!server.online) return {};
  return callProfile("POST", path, body).catch(() => ({}));
}

/** The best reading replaces the bare labels, but never a reading that the user has chosen. */
function adoptSentence() {
  const { sentences } = predicted;
  if (sentences.length && !sentences.includes(draft.sentence)) adjust({ sentence: sentences[0] });
}

async function ask(wanted, key) {
  const answers = await Promise.all(wanted.map(answerTo));
  if (asked !== key) return;
  Object.assign(predicted, NOTHING, ...answers);
  emit("predicted");
  adoptSentence();
}

function refresh() {
  const wanted = questions();
  const key = JSON.stringify(wanted);
  if (key === asked && readRow === draft.row) return;
  asked = key;
  readRow = draft.row;
  emit("predicting");
  pending = ask(wanted, key);
}

export function startPrediction() {
  on("message view", refresh);
  on("connection profile learned", () => {
    asked = null;
    refresh();
  });
}
