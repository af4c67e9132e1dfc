// Choosing by resting the pointer on a button, for eye trackers and head mice.

import { button, byId, relabel } from "../core/dom.js";
import { on } from "../core/events.js";
import { state } from "../core/state.js";

const TICK_MS = 30;
// Gaze jitters: a glance away this short does not lose the time already spent.
const GRACE_MS = 150;
// Staying on a key this much longer types it once more, for doubled letters.
const REPEAT_FACTOR = 1.6;

let pointer = null;
let aim = null; // { node, since, seen, count, area }
let spent = null; // the area just chosen, to be left before it can be chosen again
let isResting = false;
let timer;

/** While resting, the user can look around: only this button and the alarm respond. */
export const restButton = button("Repos", toggleRest, {
  icon: "pause",
  id: "rest",
  pressed: false,
});

function toggleRest() {
  isResting = !isResting;
  restButton.setAttribute("aria-pressed", isResting);
  relabel(restButton, isResting ? "Reprendre" : "Repos");
  document.body.toggleAttribute("data-resting", isResting);
}

function buttonUnderPointer() {
  if (!pointer) return null;
  const { x, y } = pointer;
  if (spent && x >= spent.left && x <= spent.right && y >= spent.top && y <= spent.bottom)
    return null;
  spent = null;
  const node = document.elementFromPoint(x, y)?.closest("button:enabled");
  return isResting && node !== restButton && node !== byId("alarm") ? null : node;
}

function aimAt(node, now, count = 0) {
  aim?.node.removeAttribute("data-dwell");
  aim = node ? { node, since: now, seen: now, count } : null;
}

function choose(now) {
  const { node, count } = aim;
  const area = node.getBoundingClientRect();
  const mayRepeat = count === 0 && node.matches("#view [data-key], [data-again]");
  aimAt(mayRepeat ? node : null, now, count + 1);
  if (mayRepeat) aim.area = area;
  else spent = area;
  node.click();
}

function tick() {
  const now = performance.now();
  // A key that has been redrawn since it was chosen is still the same key.
  if (aim?.area && !aim.node.isConnected) spent = aim.area;
  const node = buttonUnderPointer();
  if (aim && node === aim.node) aim.seen = now;
  else if (!aim || now - aim.seen > GRACE_MS) aimAt(node, now);
  if (!aim || node !== aim.node) return;

  const progress =
    (now - aim.since) / (state.preferences.dwell_ms * (aim.count ? REPEAT_FACTOR : 1));
  node.setAttribute("data-dwell", "");
  node.style.setProperty("--dwell", Math.min(progress, 1));
  if (progress >= 1) choose(now);
}

function apply() {
  const isOn = Boolean(state.preferences.dwell);
  document.body.toggleAttribute("data-dwelling", isOn);
  if (!isOn && isResting) toggleRest();
  if (!isOn) aimAt(null);
  clearInterval(timer);
  if (isOn) timer = setInterval(tick, TICK_MS);
}

export function startDwell() {
  addEventListener("pointermove", ({ clientX: x, clientY: y, pointerType }) => {
    pointer = pointerType === "touch" ? null : { x, y };
  });
  document.documentElement.addEventListener("pointerleave", () => (pointer = null));
  // A real click has already chosen what the pointer rests on.
  addEventListener("pointerdown", ({ target }) => {
    spent = target.closest("button")?.getBoundingClientRect();
  });
  on("preferences", apply);
  apply();
}
