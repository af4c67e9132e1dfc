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

function chainDetails(chain) {
  const parts = chain.nodes.flatMap((node) => [
    html("h3", {}, node.category, node.source && faint(` ${node.source}`)),
    node.rule && html("code", {}, node.rule),
    ...node.clashes.map((clash) => html("p", { class: "violated" }, clash)),
    matrix(node.matrix),
  ]);
  return [html("h2", { class: "subject", lang: "fr" }, textOf(chain)), ...parts];
}

export function showTree({ chains, fragments }) {
  const makeBar = (chain) => {
    const faulty = chain.nodes.some((node) => node.clashes.length);
    const content = [chain.label && faint(`${chain.label} `), chain.category, faulty && " ✗"];
    return bar(chain, faulty ? "fault" : "node", content, () => chainDetails(chain));
  };
  const notes = ["out of budget: the frames come from the shallow groups", "choose a node for its features"];
  byId("tree-note").textContent = notes[fragments] ?? `no rule spans it: ${fragments} fragments`;
  byId("tree").replaceChildren(...stacked("", chains, makeBar));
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
