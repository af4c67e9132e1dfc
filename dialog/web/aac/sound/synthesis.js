// Gets speech from the server, one sentence at a time.

import { Refusal, send, whileOnline } from "../core/api.js";

const KEPT_CLIPS = 300;

const clips = new Map();

function bufferOf({ audio, rate }) {
  const samples = new Int16Array(Uint8Array.from(atob(audio), (byte) => byte.charCodeAt(0)).buffer);
  const buffer = new AudioBuffer({ length: samples.length || 1, sampleRate: rate });
  buffer.copyToChannel(
    Float32Array.from(samples, (sample) => sample / 32768),
    0,
  );
  return buffer;
}

/** Yields { buffer, words }; a word is its place in the text and its start, in seconds. */
export async function* synthesize(text, voice, signal) {
  const until = AbortSignal.any([whileOnline(), signal].filter(Boolean));
  const response = await send("POST", "speech", { text, voice }, until);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (unread + piece.value).split("\n");
    unread = lines.pop();
    for (const sentence of lines.map((line) => JSON.parse(line))) {
      if (sentence.message) throw new Refusal(sentence.message);
      yield { buffer: bufferOf(sentence), words: sentence.words };
    }
  }
}

/** A short text's audio, kept so that it plays at once the next time, and without the server. */
export async function clipOf(text, voice) {
  const key = JSON.stringify([text, voice]);
  let buffers = clips.get(key);
  if (!buffers) {
    buffers = [];
    for await (const { buffer } of synthesize(text, voice)) buffers.push(buffer);
  }
  clips.delete(key);
  clips.set(key, buffers);
  if (clips.size > KEPT_CLIPS) clips.delete(clips.keys().next().value);
  return buffers;
}

/** Without the server: a French voice of the device itself, never one that needs the network. */
export function sayWithDeviceVoice(text, { rate, volume }, signal) {
  const voices = globalThis.speechSynthesis?.getVoices() ?? [];
  const voice = voices.find(({ lang, localService }) => localService && lang.startsWith("fr"));
  if (!voice) return null;
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { voice, rate });
  utterance.volume = Math.min(volume, 1);
  signal?.addEventListener("abort", () => speechSynthesis.cancel());
  speechSynthesis.speak(utterance);
  return new Promise((resolve) => (utterance.onend = utterance.onerror = resolve));
}

// Some browsers only start listing their voices when first asked.
globalThis.speechSynthesis?.getVoices();
