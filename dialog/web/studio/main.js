import { ask, guarded, latestOnly, request } from "./api.js";
import { showChart, watchChart } from "./chart.js";
import { byId, html } from "./dom.js";
import { showGroups, showPhrasing } from "./groups.js";
import { watchSearch } from "./lexicon.js";
import { showProperties, watchThresholds } from "./properties.js";
import { setColumns } from "./score.js";
import { isPlaying, play, showSignal, stop, watchWidth } from "./signal.js";
import { showFrames, showTree } from "./syntax.js";
import { showWords } from "./words.js";

const EXAMPLE = "Les petits enfants ont ouvert la porte du couvent, malgré le vent.";
const askLatest = latestOnly();
const selects = [...document.querySelectorAll("#settings select")];
const main = document.querySelector("main");
let shown = "";

function reading() {
  const settings = Object.fromEntries(selects.map((select) => [select.name, select.value]));
  return { text: byId("text").value, ...settings };
}

function show(analysis) {
  setColumns(analysis.tokens);
  showWords(analysis.tokens, analyse);
  showGroups(analysis);
  showPhrasing(analysis.phrasing, (depth) => guarded(() => playAt(depth))());
  showFrames(analysis.frames);
  showTree(analysis);
  showSignal(analysis.signal);
  const choose = (text) =>
    guarded(() => {
      byId("text").value = text;
      return analyse();
    });
  const others = analysis.others.map((text) => html("button", { lang: "fr", click: choose(text) }, text));
  byId("others").replaceChildren(others.length ? "Only the first sentence is shown. Next:" : "", ...others);
}

async function analyse() {
  const asked = reading();
  main.ariaBusy = "true";
  try {
    const analysis = await askLatest("analysis", asked);
    if (!analysis) return;
    show(analysis);
    shown = JSON.stringify(asked);
    history.replaceState(null, "", `#${new URLSearchParams({ text: asked.text })}`);
    await Promise.all([showProperties(asked.text), showChart(asked.text)]);
  } finally {
    main.ariaBusy = "false";
  }
}

/** What is heard is always what is drawn. */
async function playAt(depth) {
  if (depth) selects.find((select) => select.name === "depth").value = depth;
  if (JSON.stringify(reading()) !== shown) await analyse();
  await play(reading());
}

async function download() {
  const address = URL.createObjectURL(await (await request("pho", reading())).blob());
  html("a", { href: address, download: "sentence.pho" }).click();
  URL.revokeObjectURL(address);
}

async function start() {
  const choices = await ask("choices");
  for (const select of selects) {
    select.append(...choices[select.name].options.map((name) => html("option", {}, name)));
    select.value = choices[select.name].default;
    select.addEventListener("change", guarded(analyse));
  }
  byId("text").value ||= new URLSearchParams(location.hash.slice(1)).get("text") ?? EXAMPLE;
  await analyse();
}

byId("sentence").addEventListener("submit", guarded(analyse));
byId("play").addEventListener("click", guarded(() => (isPlaying() ? stop() : playAt())));
byId("download").addEventListener("click", guarded(download));
watchThresholds();
watchChart();
watchSearch();
watchWidth();
guarded(start)();
