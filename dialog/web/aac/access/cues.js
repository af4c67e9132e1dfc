// Auditory scanning: a beep, or a private voice that names what is highlighted.

import { server } from "../core/api.js";
import { pause } from "../core/events.js";
import { state } from "../core/state.js";
import { audio, play, tone } from "../sound/audio.js";
import { isSpeaking } from "../sound/speech.js";
import { clipOf, sayWithDeviceVoice } from "../sound/synthesis.js";

const BEEP_HERTZ = { row: 440, button: 660, exit: 330, alarm: 990 };

let controller = new AbortController();

export function nameOf(node) {
  const name = node.dataset.cue ?? node.getAttribute("aria-label") ?? node.textContent;
  return node.getAttribute("aria-pressed") === "true" ? `${name}, choisi` : name;
}

export function nameOfRow({ node, buttons }) {
  return node.getAttribute("aria-label") ?? buttons.map(nameOf).join(", ");
}

export function silenceCue() {
  controller.abort();
  controller = new AbortController();
}

function beep(kind) {
  const volume = 0.4 * Math.min(state.preferences.cue_voice.volume, 2);
  tone({ hertz: BEEP_HERTZ[kind], seconds: 0.08, volume, audience: "private" });
}

/** Resolves when the text has been said, or to false when no voice could say it. */
export async function whisper(text) {
  silenceCue();
  const { signal } = controller;
  const voice = state.preferences.cue_voice;
  const buffers = await clipOf(text, voice).catch(() => null);
  if (signal.aborted) return true;
  if (!buffers) return (!server.online && sayWithDeviceVoice(text, voice, signal)) || false;
  let when = audio.currentTime;
  for (const buffer of buffers) {
    const source = play(buffer, "private", when);
    signal.addEventListener("abort", () => source.stop());
    when += buffer.duration;
  }
  await pause((when - audio.currentTime) * 1000);
  return true;
}

/** Resolves when the cue has been heard. It never talks over the user's own voice. */
export async function cue(text, kind) {
  const { cues = "off" } = state.preferences;
  silenceCue();
  if (cues === "off") return;
  if (cues === "beep" || isSpeaking() || !(await whisper(text))) beep(kind);
}
