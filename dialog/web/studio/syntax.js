// The deep parse: its tree with each node's feature matrix, and the case frames.

import { byId, faint, french, html, table } from "./dom.js";
import { bar, row, stacked, textOf } from "./score.js";

function matrix({ tag, value, features }) {
  const box = tag && html("span", { class: "shared" }, tag);
  if (!features) return html("span", {}, box, value ?? (tag ? "" : "any"));
  const rows = Object.entries(features).flatMap(([name, inner]) => [
    html("dt", {}, name),
    html("dd", {}, matrix(inner)),
  ]);
  return html("div", {}, box, value, rows.length ? html("dl", { class: "matrix" }, rows) : "[ ]");
}

/** Nodes over the same words make one bar; they are listed from the top down. */
function chains(node) {
  const nodes = [node];
  while (nodes.at(-1).children.length === 1) nodes.push(nodes.at(-1).children[0]);
  return [{ start: node.start, end: node.end, nodes }, ...nodes.at(-1).children.flatMap(chains)];
}

function chainDetails(chain) {
  const parts = chain.nodes.flatMap((node) => [
    html("h3", {}, node.category, node.source && faint(` ${node.source}`)),
    node.rule && html("code", {}, node.rule),
    ...node.clashes.map((clash) => html("p", { class: "violated" }, clash)),
    matrix(node.matrix),
  ]);
  return [html("h2", { class: "subject", lang: "fr" }, textOf(chain)), ...parts];
}

export function showTrees(trees) {
  const makeBar = (chain) => {
    const [top] = chain.nodes;
    const shown = chain.nodes.find((node) => node.children.length > 1) ?? top;
    const faulty = chain.nodes.some((node) => node.clashes.length);
    const content = [top.label && faint(`${top.label} `), shown.category, faulty && " ✗"];
    return bar(chain, faulty ? "fault" : "node", content, () => chainDetails(chain));
  };
  const notes = ["out of budget: the frames come from the shallow groups", "choose a node for its features"];
  byId("tree-note").textContent = notes[trees.length] ?? `no rule spans it: ${trees.length} fragments`;
  byId("tree").replaceChildren(...stacked("", trees.flatMap(chains), makeBar));
}

function frameDetails(frame) {
  const modality = Object.values(frame.modality).filter(Boolean).join(", ");
  const roles = frame.roles.map((role) => [
    role.case,
    [role.function, role.understood && faint("understood")],
    french(role.text),
  ]);
  return [
    html("h2", { class: "subject" }, frame.negated && "not ", french(frame.predicate)),
    html("p", {}, modality),
    table(["Case", "Function", "Words"], roles),
  ];
}

export function showFrames(frames) {
  const rows = frames.map((frame) => {
    const details = () => frameDetails(frame);
    const roles = frame.roles.map((role) =>
      bar(role, role.understood ? "role understood" : "role", role.case, details),
    );
    const name = [frame.negated && "not ", french(frame.predicate)];
    return row(french(frame.predicate), [...roles, bar(frame, "predicate", name, details)]);
  });
  byId("frames").replaceChildren(...(rows.length ? rows : [row("No frame", [])]));
}
