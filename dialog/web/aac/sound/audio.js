// The page's one audio output.

import { on } from "../core/events.js";
import { setNotice } from "../core/notice.js";
import { state } from "../core/state.js";

const PAN = { left: -1, both: 0, right: 1 };

export const audio = new AudioContext();

/** Where a sound goes: `private` to the user's ear, `public` to the other side, `all` to both. */
export function output(audience) {
  const { cues, cue_ear: ear = "both" } = state.preferences;
  const side = cues === "off" ? 0 : PAN[ear] * { private: 1, public: -1, all: 0 }[audience];
  if (!side) return audio.destination;
  const panner = new StereoPannerNode(audio, { pan: side });
  panner.connect(audio.destination);
  return panner;
}

export function play(buffer, audience, when = 0) {
  const source = new AudioBufferSourceNode(audio, { buffer });
  source.connect(output(audience));
  source.start(when);
  return source;
}

export function tone({
  hertz,
  seconds,
  volume,
  audience,
  type = "sine",
  when = audio.currentTime,
}) {
  const oscillator = new OscillatorNode(audio, { type, frequency: hertz });
  const envelope = new GainNode(audio, { gain: 0 });
  envelope.gain.setTargetAtTime(volume, when, 0.004);
  envelope.gain.setTargetAtTime(0, when + seconds - 0.02, 0.004);
  oscillator.connect(envelope).connect(output(audience));
  oscillator.start(when);
  oscillator.stop(when + seconds);
  return oscillator;
}

/** Browsers stay mute until a real press, which gaze and game controllers never make. */
function warnIfMute() {
  const { dwell, scanning } = state.preferences;
  const isMute = audio.state !== "running" && (dwell || scanning !== "off");
  const advice = "Son coupé par le navigateur : touchez l’écran ou une touche, une fois.";
  setNotice("sound", isMute ? advice : null, "warning");
}

export function startAudio() {
  // Lets an iPad speak although it is set to silent.
  if (navigator.audioSession) navigator.audioSession.type = "playback";
  for (const name of ["pointerdown", "pointerup", "keydown", "click"]) {
    addEventListener(name, () => audio.resume(), { capture: true });
  }
  audio.addEventListener("statechange", warnIfMute);
  on("preferences", warnIfMute);
}
