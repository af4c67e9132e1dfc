// The middle of the screen shows one view at a time. There are no dialogs, so nothing ever
// covers the alarm. A view is { render(), strip?, leave?() }; `render` may be asynchronous.

import { button, byId, row } from "./dom.js";
import { emit } from "./events.js";

let stack = [];
let drawn = null;
let latest = 0;

export const currentView = () => stack.at(-1);

/** Goes to a view, and forgets the way back. */
export function show(view) {
  stack.forEach((left) => left.leave?.());
  stack = [view];
  return redraw();
}

export function open(view) {
  stack.push(view);
  return redraw();
}

export function back() {
  if (stack.length > 1) stack.pop().leave?.();
  return redraw();
}

export async function redraw() {
  const view = currentView();
  const turn = ++latest;
  let content;
  try {
    content = await view.render();
  } catch (error) {
    if (turn === latest && view !== drawn && stack.length > 1) stack.pop();
    throw error;
  }
  if (turn !== latest) return;

  const area = byId("view");
  const isSame = view === drawn;
  const focused = [...area.querySelectorAll("button")].indexOf(document.activeElement);
  const scroll = isSame ? area.scrollTop : 0;
  area.replaceChildren(content);
  drawn = view;
  document.body.dataset.strip = view.strip ?? "";
  offerScrolling();
  area.scrollTop = scroll;
  if (focused >= 0) {
    const buttons = area.querySelectorAll("button");
    (buttons[isSame ? focused : 0] ?? buttons[0])?.focus({ preventScroll: true });
  }
  emit("view", { isSame });
}

/** Someone who points with their eyes has no wheel. Scanning scrolls by itself. */
function offerScrolling() {
  const area = byId("view");
  const scroll = (direction) => () => area.scrollBy(0, direction * area.clientHeight * 0.7);
  const buttons = [
    button("Monter", scroll(-1), { icon: "up", "data-again": true }),
    button("Descendre", scroll(1), { icon: "down", "data-again": true }),
  ];
  const overflows = area.scrollHeight > area.clientHeight + 2;
  byId("scroller").replaceChildren(...(overflows ? [row(buttons, { name: "Défilement" })] : []));
}
