import { guarded, latestOnly } from "./api.js";
import { byId, faint, french, html, ipa, table } from "./dom.js";

const askLatest = latestOnly();

export function featureText(features) {
  return Object.entries(features).map(([name, value]) => `${name}=${value}`).join(" ");
}

export function entryTable(entries) {
  if (!entries.length) return html("p", { class: "empty" }, "No entry.");
  const rows = entries.map((entry) => [
    [french(entry.form), " ", ipa(entry.phones)],
    [`${entry.pos} `, french(entry.lemma), faint(featureText(entry.features))],
    Number(entry.frequency.toPrecision(2)).toLocaleString("en"),
  ]);
  return table(["Form", "Reading", "Per million"], rows);
}

export function watchSearch() {
  const search = async ({ target }) => {
    const entries = await askLatest("lexicon", Object.fromEntries(new FormData(target)));
    if (entries) byId("results").replaceChildren(entryTable(entries));
  };
  byId("search").addEventListener("submit", guarded(search));
}
