// The emergency call: a siren made by the page itself, so that it needs no server.

import { button, byId, relabel, row } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { setNotice } from "../core/notice.js";
import { state } from "../core/state.js";
import { audio, play, tone } from "./audio.js";
import { isSpeaking, stopSpeech } from "./speech.js";
import { clipOf } from "./synthesis.js";

const NOTES = [880, 660, 880, 660, 880, 660];
const NOTE_SECONDS = 0.3;
const REST_MS = 700;
// A tremor's second press must not silence the call that the first one made.
const GUARD_MS = 2000;

let ringingSince = null;
let sources = [];
let timer;
let spokenCall = [];

export const isRinging = () => ringingSince !== null;

function hush() {
  sources.forEach((source) => source.stop());
  sources = [];
}

function ringOnce() {
  let when = audio.currentTime;
  // The user may be telling what is wrong: the siren waits for them.
  if (!isSpeaking() || performance.now() - ringingSince < GUARD_MS) {
    hush();
    for (const hertz of NOTES) {
      const sound = { hertz, when, seconds: NOTE_SECONDS, volume: 0.8, type: "square" };
      sources.push(tone({ ...sound, audience: "all" }));
      when += NOTE_SECONDS;
    }
    for (const buffer of spokenCall) {
      sources.push(play(buffer, "all", when));
      when += buffer.duration;
    }
  }
  timer = setTimeout(ringOnce, (when - audio.currentTime) * 1000 + REST_MS);
}

function showState() {
  document.body.toggleAttribute("data-alarm", isRinging());
  relabel(byId("alarm"), isRinging() ? "Arrêter" : "Alarme");
  byId("alarm").setAttribute("aria-label", isRinging() ? "Arrêter l’alarme" : "Alarme");
  setNotice("alarm", isRinging() && (state.preferences.alarm_text ?? "À l’aide !"), "alarm");
  emit("alarm");
}

export function raiseAlarm() {
  if (isRinging()) return;
  ringingSince = performance.now();
  audio.resume();
  stopSpeech();
  ringOnce();
  showState();
}

function toggle() {
  if (!isRinging()) return raiseAlarm();
  if (performance.now() - ringingSince < GUARD_MS) return;
  ringingSince = null;
  clearTimeout(timer);
  hush();
  showState();
}

async function prepareSpokenCall() {
  const { alarm_text: text, voice } = state.preferences;
  spokenCall = await clipOf(text, { ...voice, volume: 2 }).catch(() => spokenCall);
}

export function startAlarm() {
  byId("emergency").append(row([button("Alarme", toggle, { icon: "alarm", id: "alarm" })]));
  on("preferences", prepareSpokenCall);
  on("speech", ({ isStart }) => isStart && hush());
}
