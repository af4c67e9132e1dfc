// The words, their tags and phones, and the details of one word.

import { guarded, request } from "./api.js";
import { byId, faint, french, html, ipa, table } from "./dom.js";
import { entryTable, featureText } from "./lexicon.js";
import { inspect, placed, row } from "./score.js";

const DOUBTFUL = 0.9;
const percent = (probability) => `${Math.round(100 * probability)}%`;

function phones(word) {
  return [ipa(word.ipa), word.liaison && html("span", { class: "ipa liaison" }, `${word.liaison}‿`)];
}

function tag({ readings }) {
  const pos = readings[0]?.pos;
  const share = readings.reduce((sum, each) => sum + (each.pos === pos ? each.probability : 0), 0);
  return [pos, share < DOUBTFUL && faint(` ${percent(share)}`)];
}

function pronunciationForm(token, changed) {
  const sound = html("input", {
    "aria-label": "Sounds like",
    placeholder: "ma-é-lisse, or IPA",
    maxlength: 200,
    required: "",
  });
  const code = html("input", {
    "aria-label": "Settings code",
    placeholder: "code",
    type: "password",
    autocomplete: "off",
  });
  const send = (method) =>
    guarded(async () => {
      const body = { word: token.form, sound: sound.value };
      await request("pronunciations", body, method, { "X-Carer-Code": code.value }).catch((error) => {
        if (error.status === 403) {
          sound.after(code);
          code.focus();
        }
        throw error;
      });
      await changed();
    });
  return html(
    "form",
    { class: "line", submit: send("POST") },
    sound,
    html("button", {}, "Save"),
    token.own && html("button", { type: "button", click: send("DELETE") }, "Forget"),
  );
}

function details(token, changed) {
  const said = token.said.map((word) =>
    html("li", {}, french(word.text), " ", phones(word), word.reasons.map(faint)),
  );
  const readings = token.readings.map((each) => [
    each.pos,
    [french(each.lemma), faint(featureText(each.features))],
    percent(each.probability),
  ]);
  return [
    html("h2", { class: "subject", lang: "fr" }, token.text),
    html("ul", { class: "said" }, said),
    html("h3", {}, "Fix the pronunciation"),
    pronunciationForm(token, changed),
    html("h3", {}, "In this sentence"),
    table(["Tag", "Lemma", "Likelihood"], readings),
    html("h3", {}, "In the lexicon"),
    entryTable(token.entries),
  ];
}

/** `changed` is called once a pronunciation has been saved or forgotten. */
export function showWords(tokens, changed) {
  const chosenBefore = document.querySelector("#words .chosen")?.textContent;
  const words = tokens.filter((token) => !token.mark);
  const cells = (kind, content) =>
    words.map((token) => placed(html("div", { class: `cell ${kind}` }, content(token)), token));
  const buttons = tokens.map((token) => {
    const node = html(token.mark ? "div" : "button", { class: "word", lang: "fr" }, token.text);
    node.classList.toggle("own", token.own);
    if (!token.mark) node.addEventListener("click", () => inspect(node, details(token, changed)));
    return placed(node, token);
  });
  byId("words").replaceChildren(
    row("", buttons),
    row("Phones", cells("phones", (token) => token.said.map((word) => html("span", {}, phones(word))))),
    row("Tag", cells("tag", tag)),
    row("Lemma", cells("lemma", (token) => french(token.readings[0]?.lemma))),
    row("Lexicon", cells("lemma", (token) => lexiconTags(token).map(faint))),
  );
  const clickable = buttons.filter((node) => node.matches("button"));
  (clickable.find((node) => node.textContent === chosenBefore) ?? clickable[0]).click();
}

function lexiconTags({ entries }) {
  return entries.length ? [...new Set(entries.map((entry) => entry.pos))] : ["absent"];
}

export function markSpoken(index) {
  const words = byId("words").querySelectorAll(".word");
  words.forEach((node, place) => node.classList.toggle("spoken", place === index));
}
