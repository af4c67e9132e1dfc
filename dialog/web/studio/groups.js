// Flat groups, and the accent groups that each depth of analysis leads to.

import { byId, faint, html } from "./dom.js";
import { bar, row } from "./score.js";

const NAMES = {
  NV: "verb kernel",
  GN: "noun group",
  GP: "prepositional group",
  GA: "adjective group",
  GR: "adverb group",
  PV: "preposition and verb",
};
const RISING = new Set(["continuation", "list", "question", "suspended"]);

export function showGroups({ chunks, groups }) {
  const shallow = groups.map((group) => {
    const node = bar(group, "group", group.label);
    node.title = NAMES[group.label];
    return node;
  });
  byId("groups").replaceChildren(
    row("Chunks", chunks.map((chunk) => bar(chunk, "group thin", ""))),
    row("Shallow", shallow),
  );
}

function melody({ boundary, contour }) {
  if (boundary === "minor") return "";
  return RISING.has(boundary === "final" ? contour : boundary) ? " ↗" : " ↘";
}

/** A group that another depth lacks is outlined, so that differences stand out. */
export function showPhrasing(phrasing, play) {
  const key = (group) => `${group.start} ${group.end} ${group.boundary}`;
  const depths = Object.values(phrasing).map((groups) => new Set(groups.map(key)));
  const rows = Object.entries(phrasing).map(([depth, groups]) => {
    const bars = groups.map((group) => {
      const differs = depths.some((keys) => !keys.has(key(group)));
      const pause = group.pause > 0 && group !== groups.at(-1) && faint(` ${group.pause} ms`);
      return bar(group, `accent${differs ? " differs" : ""}`, [group.syllables + melody(group), pause]);
    });
    const attributes = { class: "listen", "aria-label": `Play with ${depth} phrasing` };
    return row(html("button", { ...attributes, click: () => play(depth) }, depth), bars);
  });
  byId("phrasing").replaceChildren(...rows);
}
