// The arrow keys, or a joystick that sends them, move between buttons.

import { readRows } from "./rows.js";

const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function centre(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The nearest button in that direction; being off to one side counts against it. */
function neighbour(from, [towardX, towardY]) {
  const [x, y] = centre(from);
  const candidates = readRows()
    .flatMap(({ buttons }) => buttons)
    .map((node) => {
      const [otherX, otherY] = centre(node);
      const ahead = (otherX - x) * towardX + (otherY - y) * towardY;
      const aside = Math.abs((otherX - x) * towardY + (otherY - y) * towardX);
      return { node, ahead, distance: ahead + 3 * aside };
    });
  return candidates.filter(({ ahead }) => ahead > 8).sort((a, b) => a.distance - b.distance)[0]
    ?.node;
}

export function startArrows() {
  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    const leavesText = key === "ArrowDown" && target.selectionStart === target.value?.length;
    if (!MOVES[key] || !(target instanceof HTMLButtonElement || leavesText)) return;
    event.preventDefault();
    (leavesText ? readRows()[0]?.buttons[0] : neighbour(target, MOVES[key]))?.focus();
  });
}
