// Switches, however they are wired: as keys, as a mouse button or the screen, or as a game pad.

import { on } from "../core/events.js";
import { state } from "../core/state.js";
import { raiseAlarm } from "../sound/alarm.js";
import { advance, select } from "./scanner.js";

// The keys of the switch that chooses, then of the one that moves on.
const KEYS = {
  space: [" ", "Enter"],
  enter: ["Enter", " "],
  digits: ["Digit1", "Digit2"],
  function: ["F7", "F8"],
};
// Someone who has just typed a letter means a space by the space bar.
const TYPING_MS = 3000;
// Once the settings are opened by hand, touch is touch again, until the mode changes or this passes.
const CARER_MS = 120000;
const RIGHT_BUTTON = 2;
const GAMEPAD_POLL_MS = 20;

const lastPress = [-Infinity, -Infinity];
const holdTimers = [];
let lastTyped = -Infinity;
let lastCarerTouch = -Infinity;
let gamepadTimer;

const isScanning = () => state.preferences.scanning !== "off";

function press(number) {
  const { scanning, repeat_ms: repeatMs, alarm_hold_ms: holdMs } = state.preferences;
  release(number);
  if (holdMs) holdTimers[number] = setTimeout(raiseAlarm, holdMs);
  const now = performance.now();
  if (now - lastPress[number] < repeatMs) return;
  lastPress[number] = now;
  if (scanning === "two" && number === 1) advance();
  else select();
}

function release(number) {
  clearTimeout(holdTimers[number]);
}

const releaseAll = () => [0, 1].forEach(release);

function switchOfKey({ key, code }) {
  if (!isScanning()) return -1;
  const isTyping = performance.now() - lastTyped < TYPING_MS && !/^F\d/.test(key);
  return isTyping
    ? -1
    : KEYS[state.preferences.switch_keys].findIndex((name) => name === key || name === code);
}

function onKey(event) {
  const number = switchOfKey(event);
  if (number < 0) {
    if (/^\p{L}$/u.test(event.key)) lastTyped = performance.now();
    if (event.type === "keyup") releaseAll();
    return;
  }
  event.preventDefault();
  event.stopImmediatePropagation();
  if (event.type === "keyup") release(number);
  else if (!event.repeat) press(number);
}

/** The alarm and the way to the settings still answer to touch, or a carer would be locked out. */
function isSwitchPress({ target, isTrusted }) {
  const now = performance.now();
  const isCarerThere = target.closest("#open-settings") || now - lastCarerTouch < CARER_MS;
  if (isCarerThere) lastCarerTouch = now;
  const isSpared = isCarerThere || target.closest("#alarm, #tab-more");
  return isTrusted && isScanning() && state.preferences.screen_is_switch && !isSpared;
}

function listenToScreen() {
  let isSwitchDown = false;
  function onDown(event) {
    isSwitchDown = isSwitchPress(event);
    if (isSwitchDown) press(event.button === RIGHT_BUTTON ? 1 : 0);
  }
  function swallow(event) {
    // Clicks made by scanning or by a keyboard have no count of presses.
    if (!isSwitchDown || (event.type === "click" && event.detail === 0)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  addEventListener("pointerdown", onDown, { capture: true });
  for (const name of ["click", "contextmenu"]) addEventListener(name, swallow, { capture: true });
  for (const name of ["pointerup", "pointercancel", "blur"]) addEventListener(name, releaseAll);
  on("preferences", () => {
    const isSwitch = isScanning() && state.preferences.screen_is_switch;
    document.body.toggleAttribute("data-screen-switch", isSwitch);
  });
  on("tab", () => (lastCarerTouch = -Infinity));
}

function listenToGamepads() {
  const wasDown = [false, false];
  gamepadTimer ??= setInterval(() => {
    for (const number of [0, 1]) {
      const isDown = navigator.getGamepads().some((pad) => pad?.buttons[number]?.pressed);
      if (isDown !== wasDown[number] && isScanning()) (isDown ? press : release)(number);
      wasDown[number] = isDown;
    }
  }, GAMEPAD_POLL_MS);
}

export function startSwitches() {
  addEventListener("keydown", onKey, { capture: true });
  addEventListener("keyup", onKey, { capture: true });
  addEventListener("gamepadconnected", listenToGamepads);
  listenToScreen();
}
