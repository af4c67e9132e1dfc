// Ignores a press that lands on the same spot too soon after the last: a tremor's bounce.
// It goes by time alone, so pressing again after the delay doubles a letter as usual.

import { state } from "../core/state.js";

let last = { at: -Infinity, place: "" };

function placeOf(node) {
  const { x, y } = node.getBoundingClientRect();
  return `${Math.round(x)},${Math.round(y)}`;
}

function filter(event) {
  const target = event.target.closest("button");
  // Switches and dwell have their own timing, and a call for help is never a bounce.
  if (!target || !event.isTrusted || target.id === "alarm") return;
  const press = { at: performance.now(), place: placeOf(target) };
  const isBounce = press.place === last.place && press.at - last.at < state.preferences.repeat_ms;
  if (isBounce) event.stopImmediatePropagation();
  else last = press;
}

export function startRepeatFilter() {
  addEventListener("click", filter, { capture: true });
}
