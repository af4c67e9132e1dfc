// The grid that aligns every layer on the words: a column of labels, then one for each token.

import { byId, html } from "./dom.js";

let tokens = [];

export function setColumns(newTokens) {
  tokens = newTokens;
  const widths = tokens.map((token) => (token.mark ? "max-content" : "minmax(max-content, auto)"));
  byId("score").style.gridTemplateColumns = `6.5rem ${widths.join(" ")}`;
}

/** The indexes of the first and last tokens that a span touches. */
export function columnsOf({ start, end }) {
  const first = tokens.findIndex((token) => token.end > start);
  return [first, Math.max(first, tokens.findLastIndex((token) => token.start < end))];
}

export function placed(node, span) {
  const [first, last] = columnsOf(span);
  node.style.gridColumn = `${first + 2} / ${last + 3}`;
  return node;
}

export function row(label, cells) {
  return html("div", { class: "row" }, html("div", { class: "label" }, label), cells);
}

export function inspect(source, ...content) {
  document.querySelector("#score .chosen")?.classList.remove("chosen");
  source?.classList.add("chosen");
  byId("inspector").replaceChildren(html("div", {}, ...content));
}

/** A bar under the words of a span. With `details`, it is a button that opens them. */
export function bar(span, kind, content, details) {
  const node = html(details ? "button" : "div", { class: `bar ${kind}` }, content);
  node.title = node.textContent;
  if (details) node.addEventListener("click", () => inspect(node, details()));
  return placed(node, span);
}

/** Bars in levels, the shortest first. Each reaches down to the next bar that overlaps it. */
export function stacked(label, items, makeBar) {
  const lowest = tokens.map(() => null);
  const width = (item) => columnsOf(item).reduce((first, last) => last - first);
  const bars = items.toSorted((one, other) => width(one) - width(other)).map((item) => {
    const [first, last] = columnsOf(item);
    const above = lowest.slice(first, last + 1).filter(Boolean);
    const level = 1 + Math.max(0, ...above.map((each) => each.level));
    for (const each of above) each.node.style.gridRowEnd ||= level;
    const node = makeBar(item);
    node.style.gridRowStart = level;
    lowest.fill({ node, level }, first, last + 1);
    return node;
  });
  return bars.length ? [row(label, bars)] : [];
}

export function textOf(span) {
  const [first, last] = columnsOf(span);
  const inside = tokens.slice(first, last + 1);
  const gap = (token, index) => (index && token.start > inside[index - 1].end ? " " : "");
  return inside.map((token, index) => gap(token, index) + token.text).join("");
}
