// What can be chosen on the screen, read from the page itself: so whatever has a button
// can be reached with a switch or the arrow keys.

const isOffered = (node) => !node.disabled && node.getClientRects().length > 0;

/** Each visible row, with its buttons, in the page's order. */
export function readRows(selector = "[data-row]") {
  return [...document.querySelectorAll(selector)]
    .map((node) => ({ node, buttons: [...node.querySelectorAll("button")].filter(isOffered) }))
    .filter(({ buttons }) => buttons.length);
}
