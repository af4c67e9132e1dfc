// Row and column scanning. The highlight goes down the rows; a press enters one, and the next
// press chooses a button. Inside any row, a way out and then the alarm follow its last button,
// so the alarm is always one press away.

import { byId } from "../core/dom.js";
import { on, pause } from "../core/events.js";
import { setNotice } from "../core/notice.js";
import { state } from "../core/state.js";
import { cue, nameOf, nameOfRow, silenceCue } from "./cues.js";
import { readRows } from "./rows.js";

const ROUNDS_IN_A_ROW = 2;
const LONGEST_CUE_MS = 8000;
const TIME_AFTER_CUE_MS = 400;

// A stop is { node, kind, name, act }: what is lit, how it is announced, and what a press does.
let stops = [];
let index = 0;
let rounds = 0;
let level = "rows"; // or "buttons", "again" (the button just chosen, offered once more), "asleep"
let lastRow = 0;
let hasMoved = false;
let turn = 0;
let lit = null;

const mode = () => state.preferences.scanning;

function buttonStop(node) {
  const kind = node.id === "alarm" ? "alarm" : "button";
  return { node, kind, name: nameOf(node), act: () => choose(node) };
}

function rowStop(row, position) {
  const [only, second] = row.buttons;
  const stop = second
    ? { node: row.node, kind: "row", name: nameOfRow(row), act: () => enter(row) }
    : buttonStop(only);
  return { ...stop, position };
}

const rowStops = () => readRows("[data-row]:not(#scroller *)").map(rowStop);

function begin(newLevel, newStops, start = 0) {
  level = newLevel;
  stops = newStops;
  index = Math.min(start, stops.length - 1);
  rounds = 0;
  hasMoved = false;
  setNotice("scanning", level === "asleep" ? "Balayage en pause : appuyez pour reprendre." : null);
  light(state.preferences.scan_pause_ms);
}

function restart(start = 0) {
  begin("rows", mode() === "off" ? [] : rowStops(), start);
}

function enter({ node, buttons }) {
  const exit = { node, kind: "exit", name: "Sortir de la ligne", act: () => restart() };
  begin("buttons", [...buttons.map(buttonStop), exit, buttonStop(byId("alarm"))]);
}

function choose(node) {
  // In a form, the next thing to set is near the last one.
  if (!node.closest(".form")) lastRow = 0;
  node.click();
  if (node.hasAttribute("data-again") && node.isConnected) begin("again", [buttonStop(node)]);
  else restart(lastRow);
}

async function light(extraMs = 0) {
  const thisTurn = ++turn;
  const stop = stops[index];
  lit?.removeAttribute("data-scan");
  lit = stop?.node;
  if (!stop) return silenceCue();
  lit.dataset.scan = stop.kind;
  if (lit.closest("#view")) lit.scrollIntoView({ block: "nearest" });

  const heard = Promise.race([cue(stop.name, stop.kind), pause(LONGEST_CUE_MS)]);
  if (mode() !== "one") return;
  const afterCue = state.preferences.cues === "voice" ? TIME_AFTER_CUE_MS : 0;
  await Promise.all([
    pause(state.preferences.scan_ms + extraMs),
    heard.then(() => pause(afterCue)),
  ]);
  if (thisTurn === turn) advance();
}

export function advance() {
  if (level === "asleep" || level === "again") return restart();
  hasMoved = true;
  index = (index + 1) % stops.length;
  if (index === 0) rounds += 1;
  if (level === "buttons" && rounds === ROUNDS_IN_A_ROW) return restart();
  const limit = mode() === "one" && state.preferences.scan_rounds;
  if (level === "rows" && limit && rounds >= limit) return begin("asleep", []);
  light();
}

export function select() {
  const stop = stops[index];
  // On waking, the alarm comes first: whoever presses after a long silence may need it.
  if (!stop) return restart(level === "asleep" ? Infinity : 0);
  if (level === "rows") lastRow = stop.position;
  stop.act();
}

/** The screen has changed under the highlight: stay as near as possible to where the user was. */
function follow(start) {
  if (mode() === "off" || level === "asleep") return;
  if (level !== "rows") return stops.every(({ node }) => node.isConnected) || restart(start);
  const fresh = rowStops();
  const same = fresh.findIndex(({ node }) => node === lit);
  if (same < 0 || !hasMoved) return restart(hasMoved ? index : start);
  stops = fresh;
  index = same;
}

export function startScanner() {
  let setup = null;
  on("preferences", () => {
    const { scanning, cues } = state.preferences;
    document.body.dataset.scanning = scanning;
    if (setup !== `${scanning} ${cues}`) restart(lastRow);
    setup = `${scanning} ${cues}`;
  });
  on("view", ({ isSame }) => {
    if (isSame) return follow(lastRow);
    lastRow = 0;
    restart();
  });
  on("strip", () => follow(lastRow));
  restart();
}
