// The property grammar's phrases, which follow the two density thresholds.

import { guarded, latestOnly } from "./api.js";
import { byId, faint, html } from "./dom.js";
import { bar, stacked } from "./score.js";

const DENSITIES = ["local", "propagated"];
const askLatest = latestOnly();
let text = "";

function phrasesIn(phrase) {
  return phrase.parts ? [...phrase.parts.flatMap(phrasesIn), phrase] : [];
}

function listed(title, kind, properties) {
  const items = properties.map(({ kind: name, rule, message }) =>
    html("li", { class: kind }, `${name} `, html("code", {}, rule), message && html("p", {}, message)),
  );
  const summary = html("summary", {}, `${title} (${items.length})`);
  const open = kind !== "unconcerned" && items.length > 0 && "";
  return html("details", { open }, summary, html("ul", { class: "verdicts" }, items));
}

function details(phrase) {
  const densities = DENSITIES.map((name) => `${name} ${phrase[name].toFixed(2)}`).join(", ");
  return [
    html("h2", { class: "subject", lang: "fr" }, phrase.text),
    html("p", {}, `${phrase.label}${phrase.refused ? ", refused" : ""}. Density: ${densities}.`),
    listed("Violated", "violated", phrase.violated),
    listed("Satisfied", "satisfied", phrase.satisfied),
    listed("Not concerned", "unconcerned", phrase.unconcerned),
  ];
}

function makeBar(phrase) {
  const kind = phrase.refused ? "refused" : phrase.violated.length ? "fault" : "sound";
  const densities = DENSITIES.map((name) => phrase[name].toFixed(2)).join(" · ");
  const content = [phrase.label, phrase.violated.length > 0 && " ✗", phrase.propagated < 1 && faint(` ${densities}`)];
  return bar(phrase, kind, content, () => details(phrase));
}

async function refresh() {
  const asked = Object.fromEntries(DENSITIES.map((name) => [name, byId(name).valueAsNumber]));
  for (const name of DENSITIES) byId(`${name}-value`).value = asked[name].toFixed(2);
  const analysis = await askLatest("properties", { text, ...asked });
  if (!analysis) return;
  const refused = analysis.refused.map((phrase) => ({ ...phrase, refused: true }));
  // A phrase that only wraps one other, and has no fault, would add a row and say nothing.
  const telling = (phrase) => phrase.parts.length > 1 || !phrase.parts[0].parts || phrase.violated.length;
  const phrases = [...analysis.phrases.flatMap(phrasesIn).filter(telling), ...refused];
  byId("properties").replaceChildren(...stacked("", phrases, makeBar));
  const notes = analysis.violations.map(({ phrase, kind, message }) =>
    html("li", { class: "violated" }, `${phrase}, ${kind}: ${message}`),
  );
  if (!notes.length) notes.push(html("li", { class: "satisfied" }, "No property is violated."));
  if (DENSITIES.some((name) => analysis[name] < asked[name])) {
    const used = DENSITIES.map((name) => analysis[name].toFixed(2)).join(" and ");
    notes.push(html("li", {}, `Nothing passed, so the thresholds were lowered to ${used}.`));
  }
  byId("violations").replaceChildren(...notes);
}

export function showProperties(newText) {
  text = newText;
  return refresh();
}

export function watchThresholds() {
  for (const name of DENSITIES) byId(name).addEventListener("input", guarded(refresh));
}
