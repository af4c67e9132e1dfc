// Listening to the partner. It is off each time the page opens, and says so when it is on.

import { emit, on } from "../core/events.js";
import { call } from "../core/api.js";
import { setNotice } from "../core/notice.js";
import { callProfile } from "../core/state.js";
import { isRinging } from "./alarm.js";
import { audio } from "./audio.js";
import { openMicrophone } from "./microphone.js";
import { isSpeaking } from "./speech.js";

/** `status` is "off", "starting" or "on"; `isWaiting` holds until the user has answered. */
export const heard = { status: "off", question: "", answers: [], isWaiting: false };

let closeMicrophone = null;
let nextTurn = null;
let isTranscribing = false;

function update(changes) {
  Object.assign(heard, changes);
  const notices = { off: null, starting: "Préparation de l’écoute…", on: "Écoute en cours" };
  setNotice("listening", heard.isWaiting ? `« ${heard.question} »` : notices[heard.status]);
  document.body.dataset.listening = heard.status;
  emit("heard");
}

function offer({ question, answers }) {
  if (question) update({ question, answers, isWaiting: true });
}

export async function answerWritten(text) {
  offer(await callProfile("POST", "answers", { text }));
}

/** One turn at a time. If the partner talks faster than that, only their last turn is kept. */
async function transcribe(samples) {
  nextTurn = samples;
  if (isTranscribing) return;
  isTranscribing = true;
  try {
    while (nextTurn && heard.status === "on") {
      const turn = nextTurn;
      nextTurn = null;
      offer(await callProfile("POST", `heard?rate=${audio.sampleRate}`, turn));
    }
  } finally {
    isTranscribing = false;
  }
}

function setAudioSession(type) {
  if (navigator.audioSession) navigator.audioSession.type = type;
}

function stop() {
  closeMicrophone?.();
  closeMicrophone = null;
  setAudioSession("playback");
  update({ status: "off", isWaiting: false });
}

export async function toggleListening() {
  if (heard.status === "starting") return;
  if (heard.status === "on") return stop();
  update({ status: "starting" });
  try {
    setAudioSession("play-and-record");
    closeMicrophone = await openMicrophone(transcribe, () => isSpeaking() || isRinging());
    await call("POST", "listening");
    update({ status: "on" });
  } catch (error) {
    stop();
    throw error;
  }
}

on("answered", () => heard.isWaiting && update({ isWaiting: false }));
