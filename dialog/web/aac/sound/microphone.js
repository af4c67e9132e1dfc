// Cuts the microphone's sound into turns of speech. The server decides whether they hold words.

import { Refusal } from "../core/api.js";
import { audio } from "./audio.js";

const LEAD_FRAMES = 10;
const PAUSE_SECONDS = 0.7;
const MIN_SPEECH_SECONDS = 0.2;
const MAX_TURN_SECONDS = 20;
const QUIETEST_SPEECH = 0.006;

class TurnCutter {
  noise = QUIETEST_SPEECH / 3;

  constructor(onTurn) {
    this.onTurn = onTurn;
    this.drop();
  }

  drop() {
    Object.assign(this, { frames: [], speech: 0, pause: 0 });
  }

  add(frame) {
    const seconds = frame.length / audio.sampleRate;
    const level = Math.sqrt(frame.reduce((sum, sample) => sum + sample * sample, 0) / frame.length);
    const isLoud = level > Math.max(this.noise * 3, QUIETEST_SPEECH);
    // The floor falls fast and rises slowly, so a ventilator's hum is learned and a voice is not.
    this.noise += (level - this.noise) * (level < this.noise ? 0.2 : 0.002);
    this.frames.push(frame);
    this.speech += isLoud ? seconds : 0;
    this.pause = isLoud ? 0 : this.pause + seconds;
    if (!this.speech) {
      this.frames = this.frames.slice(-LEAD_FRAMES);
    } else if (this.pause > PAUSE_SECONDS || this.frames.length * seconds > MAX_TURN_SECONDS) {
      if (this.speech >= MIN_SPEECH_SECONDS) this.onTurn(toPcm(this.frames));
      this.drop();
    }
  }
}

function toPcm(frames) {
  const samples = frames.flatMap((frame) => [...frame]);
  return Int16Array.from(samples, (sample) => Math.max(-1, Math.min(1, sample)) * 32767).buffer;
}

/** Calls `onTurn` with 16-bit samples at the page's rate. Returns the function that stops it. */
export async function openMicrophone(onTurn, isOwnSound) {
  let stream;
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } });
  } catch {
    throw new Refusal("Micro indisponible : autorisez-le dans le navigateur.");
  }
  await audio.audioWorklet.addModule("sound/capture.js");
  const cutter = new TurnCutter(onTurn);
  const capture = new AudioWorkletNode(audio, "capture", { numberOfOutputs: 0 });
  capture.port.onmessage = ({ data }) => (isOwnSound() ? cutter.drop() : cutter.add(data));
  const source = audio.createMediaStreamSource(stream);
  source.connect(capture);
  return () => {
    source.disconnect();
    capture.port.close();
    stream.getTracks().forEach((track) => track.stop());
  };
}
