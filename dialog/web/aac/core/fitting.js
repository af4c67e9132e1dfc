// Tells the style sheet how wide a label is, so that it shrinks and no word is cut in two.

const SIZE = 100;
const LONGEST_COMPOUND = 11; // "grand-mère" keeps to one line, and its picture to its size
const ruler = new OffscreenCanvas(1, 1).getContext("2d");
const { fontFamily } = getComputedStyle(document.documentElement);

const unbreakableParts = (word) => (word.length > LONGEST_COMPOUND ? word.split(/(?<=-)/) : word);

/** Sets `--ems`: the width that `text` needs, spread over this many lines. */
export function noteWidth(node, text, { lines = 1, weight = 500 } = {}) {
  ruler.font = `${weight} ${SIZE}px ${fontFamily}`;
  const width = (part) => ruler.measureText(part).width / SIZE;
  const words = text.split(" ").flatMap(unbreakableParts).map(width);
  node.style.setProperty("--ems", Math.max(...words, width(text) / lines, 1).toFixed(2));
}
