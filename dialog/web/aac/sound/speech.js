// The user's public voice. It tells the page which word is being said.

import { mediaAddress, Refusal, server } from "../core/api.js";
import { emit } from "../core/events.js";
import { tell } from "../core/notice.js";
import { state } from "../core/state.js";
import { audio, play } from "./audio.js";
import { sayWithDeviceVoice, synthesize } from "./synthesis.js";

const FOLLOW_MS = 30;

let controller = new AbortController();
let queue = Promise.resolve();
let unfinished = 0;

export const isSpeaking = () => unfinished > 0;

export function stopSpeech() {
  controller.abort();
  controller = new AbortController();
}

/** Runs `job` after what is being said, or in its place. Resolves to whether it was finished. */
function inTurn(job) {
  if (!state.preferences.finish_speech) stopSpeech();
  const { signal } = controller;
  unfinished += 1;
  const turn = queue
    .then(() => (signal.aborted ? false : job(signal)))
    .then((isDone) => isDone !== false && !signal.aborted)
    .finally(() => (unfinished -= 1));
  queue = turn.catch(() => {});
  return turn;
}

function playToEnd(buffer, when, signal) {
  const source = play(buffer, "public", when);
  return new Promise((resolve) => {
    const stop = () => resolve(source.stop());
    signal.addEventListener("abort", stop);
    source.onended = () => resolve(signal.removeEventListener("abort", stop));
  });
}

async function stream(text, voice, signal, onWord) {
  const upcoming = [];
  const follower = setInterval(() => {
    const now = audio.currentTime - (audio.outputLatency ?? 0);
    while (upcoming.length && upcoming[0].at <= now) onWord(upcoming.shift());
  }, FOLLOW_MS);
  try {
    let end = 0;
    let playing;
    for await (const { buffer, words } of synthesize(text, voice, signal)) {
      if (signal.aborted) break;
      const start = Math.max(end, audio.currentTime);
      upcoming.push(...words.map(([from, to, seconds]) => ({ from, to, at: start + seconds })));
      playing = playToEnd(buffer, start, signal);
      end = start + buffer.duration;
    }
    await playing;
  } finally {
    clearInterval(follower);
  }
}

async function speak(text, voice, signal, onWord) {
  try {
    await stream(text, voice, signal, onWord);
  } catch (error) {
    if (signal.aborted) return false;
    const fallback = sayWithDeviceVoice(text, voice, signal);
    if (fallback) return fallback;
    const isExplained = server.online && error instanceof Refusal;
    tell(
      `${isExplained ? error.message : "Pas de voix : montrez l’écran."} « ${text} »`,
      "warning",
    );
    return false;
  }
}

export function say(text, { voice = state.preferences.voice, isShown = true } = {}) {
  return inTurn(async (signal) => {
    const report = (detail) => isShown && emit("speech", detail);
    report({ text, isStart: true });
    try {
      return await speak(text, voice, signal, ({ from, to }) => report({ text, from, to }));
    } finally {
      report({ text: null });
    }
  });
}

/** A tile's own recording. */
export function playSound(key) {
  return inTurn(async (signal) => {
    try {
      const data = await (await fetch(mediaAddress(key))).arrayBuffer();
      const buffer = await audio.decodeAudioData(data);
      if (!signal.aborted) await playToEnd(buffer, 0, signal);
    } catch {
      throw new Refusal("Ce son ne peut pas être joué.");
    }
  });
}
