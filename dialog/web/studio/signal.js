// The pitch curve over the waveform, and the sound itself.

import { request } from "./api.js";
import { byId, svg } from "./dom.js";
import { columnsOf } from "./score.js";
import { markSpoken } from "./words.js";

const LEFT = 52; // room for the scale, in pixels
const PLOT = 132;
const LINE = 20;
const LETTER = 6.5; // about how wide one is
const SCALE_HZ = 50;
const LEAST_PIXELS_PER_MS = 0.16; // room for the syllables' names

let signal = null;
let context = null;
let playing = null;

const xOf = (ms) => LEFT + (ms / signal.duration) * (byId("signal").clientWidth - LEFT);

function waveform() {
  const loudest = Math.max(...signal.peaks, 0.01);
  const point = (peak, index, side) =>
    `${xOf(((index + 0.5) / signal.peaks.length) * signal.duration)},${(PLOT / 2) * (1 + (side * peak) / loudest)}`;
  const above = signal.peaks.map((peak, index) => point(peak, index, -1));
  const below = signal.peaks.map((peak, index) => point(peak, index, 1));
  return svg("polygon", { class: "wave", points: [...above, ...below.reverse()].join(" ") });
}

function pitchCurve() {
  const heights = signal.pitch.map(([, hz]) => hz);
  if (!heights.length) return [];
  const [low, high] = [Math.min(...heights) - 20, Math.max(...heights) + 20];
  const yOf = (hz) => PLOT * (1 - (hz - low) / (high - low));
  const scale = [];
  for (let hz = Math.ceil((low + 5) / SCALE_HZ) * SCALE_HZ; hz < high - 5; hz += SCALE_HZ) {
    scale.push(
      svg("line", { class: "rule", x1: LEFT, x2: "100%", y1: yOf(hz), y2: yOf(hz) }),
      svg("text", { class: "scale", x: 0, y: yOf(hz) + 4 }, `${hz} Hz`),
    );
  }
  const points = signal.pitch.map(([ms, hz]) => `${xOf(ms)},${yOf(hz)}`).join(" ");
  const targets = signal.pitch.map(([ms, hz]) =>
    svg("circle", { class: "target", cx: xOf(ms), cy: yOf(hz), r: 2.5 }, svg("title", {}, `${hz} Hz`)),
  );
  return [...scale, svg("polyline", { class: "pitch", points }), ...targets];
}

function labels(intervals, kind, top, tickFrom) {
  return intervals.flatMap(({ from, to, label }) => {
    const [left, right] = [xOf(from), xOf(to)];
    const fits = label.length * LETTER < right - left + 2 * LETTER;
    return [
      svg("line", { class: "rule", x1: left, x2: left, y1: tickFrom, y2: top + LINE }),
      fits && svg("text", { class: kind, x: (left + right) / 2, y: top + 15 }, label),
    ].filter(Boolean);
  });
}

function draw() {
  if (!signal) return;
  byId("signal").replaceChildren(
    waveform(),
    ...labels(signal.syllables, "ipa", PLOT + LINE, PLOT + LINE),
    ...labels(signal.words, "said", PLOT, 0),
    ...pitchCurve(),
    svg("line", { id: "playhead", y1: 0, y2: PLOT + 2 * LINE, visibility: "hidden" }),
  );
}

export function showSignal(newSignal) {
  stop();
  signal = newSignal;
  byId("signal").style.minWidth = `${LEFT + signal.duration * LEAST_PIXELS_PER_MS}px`;
  byId("signal-note").textContent = `${(signal.duration / 1000).toFixed(2)} s`;
  draw();
}

export const watchWidth = () => new ResizeObserver(draw).observe(byId("signal"));
export const isPlaying = () => playing !== null;

export function stop() {
  playing?.stop();
  playing = null;
  byId("play").textContent = "Play";
  byId("playhead")?.setAttribute("visibility", "hidden");
  markSpoken(-1);
}

export async function play(reading) {
  context ??= new AudioContext();
  const sound = await (await request("sound", reading)).arrayBuffer();
  const source = new AudioBufferSourceNode(context, { buffer: await context.decodeAudioData(sound) });
  stop();
  playing = source;
  source.connect(context.destination);
  source.addEventListener("ended", () => playing === source && stop());
  source.start();
  byId("play").textContent = "Stop";
  const began = context.currentTime;
  const follow = () => {
    if (playing !== source) return;
    const ms = 1000 * (context.currentTime - began);
    const place = { x1: xOf(ms), x2: xOf(ms), visibility: "visible" };
    for (const [name, value] of Object.entries(place)) byId("playhead").setAttribute(name, value);
    const word = signal.words.find(({ from, to }) => from <= ms && ms < to);
    markSpoken(word ? columnsOf(word)[0] : -1);
    requestAnimationFrame(follow);
  };
  follow();
}
