// Steps through the chart. One step takes the best edge off the agenda.

import { latestOnly } from "./api.js";
import { byId, html } from "./dom.js";
import { bar, stacked } from "./score.js";

const askLatest = latestOnly();
let steps = [];
let finished = true;

/** One bar for each span, with the categories of its complete edges. */
function spans(taken) {
  const found = new Map();
  for (const step of taken.filter((each) => !each.active || each === taken.at(-1))) {
    const key = `${step.start} ${step.end}`;
    if (!found.has(key)) found.set(key, { start: step.start, end: step.end, categories: new Set() });
    found.get(key).categories.add(step.active ? `${step.category}…` : step.category);
    found.get(key).current = step === taken.at(-1);
  }
  return [...found.values()];
}

function narration(step) {
  const line = (kind, text) => html("li", { class: kind }, html("b", {}, kind), html("code", {}, text));
  const lines = [line("taken", step.text), ...step.events.map(({ kind, text }) => line(kind, text))];
  const waiting = step.agenda.map((text) => line("waits", text));
  const more = step.waiting - waiting.length;
  if (more) waiting.push(line("waits", `and ${more} more`));
  return html("ul", { class: "log", tabindex: 0, "aria-label": "Events and agenda" }, lines, waiting);
}

function goTo(wanted) {
  const position = Math.max(0, Math.min(wanted, steps.length));
  byId("position").value = position;
  byId("position-value").value = `${position} of ${finished ? "" : "the first "}${steps.length}`;
  const taken = steps.slice(0, position);
  const makeBar = (span) =>
    bar(span, span.current ? "predicate" : "edge", [...span.categories].reverse().join(" "));
  byId("chart").replaceChildren(...stacked("Edges", spans(taken), makeBar));
  byId("events").replaceChildren(...taken.slice(-1).map(narration));
}

export async function showChart(text) {
  const chart = await askLatest("chart", { text });
  if (!chart) return;
  ({ steps, finished } = chart);
  byId("position").max = steps.length;
  goTo(0);
}

export function watchChart() {
  const position = () => byId("position").valueAsNumber;
  const fails = (step, index) => index >= position() && step.events.some((e) => e.kind === "failed");
  byId("position").addEventListener("input", () => goTo(position()));
  byId("back").addEventListener("click", () => goTo(position() - 1));
  byId("step").addEventListener("click", () => goTo(position() + 1));
  byId("next-failure").addEventListener("click", () => goTo(steps.findIndex(fails) + 1 || steps.length));
}
