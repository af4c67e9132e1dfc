// Saying the message, and remembering what was said.

import { server } from "../core/api.js";
import { emit } from "../core/events.js";
import { callProfile, state } from "../core/state.js";
import { say } from "../sound/speech.js";
import { clear, draft, fullText, isBorrowed } from "./message.js";
import { whenPredicted } from "./prediction.js";

async function record(text, learn) {
  emit("answered");
  if (!server.online) return;
  state.history = await callProfile("POST", "history", { text, learn });
  if (learn) emit("learned");
}

export async function sayMessage() {
  if (draft.row.length) await whenPredicted();
  const text = fullText();
  if (!text) return;
  const speech = say(text);
  if (isBorrowed()) return;
  record(text, true);
  const isFinished = await speech;
  if (isFinished && state.preferences.clear_after_speech && fullText() === text) clear();
}

/** A ready-made sentence: it leaves the message being made as it is. */
export function sayPhrase(text) {
  say(text);
  record(text, false);
}

export function echo(word) {
  if (word && state.preferences.speak_each_word && !isBorrowed()) say(word, { isShown: false });
}
