// Learned words, abbreviations, pronunciations and stored phrases.

import { call, Refusal } from "../core/api.js";
import { button } from "../core/dom.js";
import { emit } from "../core/events.js";
import { tell } from "../core/notice.js";
import { open, redraw } from "../core/screen.js";
import { callProfile, change, state } from "../core/state.js";
import { fold } from "../message/editing.js";
import { say } from "../sound/speech.js";
import { keepPhrase } from "../views/more.js";
import { grid, help } from "../views/page.js";
import { askText, confirm } from "../views/prompt.js";
import { deletableList, form, preference, toggle } from "./controls.js";

function listView({ title, advice, load, describe, add, remove }) {
  const place = {};
  let wanted = "";
  const thenRedraw = (action) => async (item) => {
    await action(item);
    emit("learned");
    await redraw();
  };
  async function search() {
    wanted = (await askText("Chercher", { value: wanted })) ?? "";
  }
  async function render() {
    const items = (await load()).filter((item) =>
      fold(describe(item).join(" ")).includes(fold(wanted)),
    );
    const actions = [
      button(wanted ? `Chercher : ${wanted}` : "Chercher", thenRedraw(search)),
      button("Ajouter", thenRedraw(add), { icon: "add" }),
    ];
    return form(
      title,
      [help(advice), deletableList(items, place, describe, thenRedraw(remove))],
      actions,
    );
  }
  return { render };
}

async function askPair(first, second) {
  const key = await askText(first);
  const value = key && (await askText(second(key)));
  return value ? [key, value] : null;
}

const LEARNED = {
  title: "Mots appris",
  advice:
    "Un mot inconnu n’est proposé qu’après trois emplois : une faute de frappe n’est pas apprise.",
  load: () => callProfile("GET", "words"),
  describe: ({ word, times, offered }) => [
    word,
    offered ? `dit ${times} fois` : "pas encore proposé",
  ],
  async add() {
    const text = await askText("Mot à proposer");
    if (text) await callProfile("POST", "words", { text });
  },
  remove: ({ word }) => callProfile("DELETE", "words", { text: word }),
};

const ABBREVIATIONS = {
  title: "Abréviations",
  advice: "Une abréviation s’écrit en entier dès qu’une espace la suit.",
  load: () => state.abbreviations,
  describe: ({ short, text }) => [short, text],
  async add() {
    const pair = await askPair("Abréviation", (short) => `« ${short} » veut dire`);
    if (!pair) return;
    if (!/^[\p{L}\d]{1,20}$/u.test(pair[0]))
      throw new Refusal("Une abréviation tient en 20 lettres ou chiffres, sans espace.");
    await change("POST", "abbreviations", { short: pair[0], text: pair[1] });
  },
  remove: ({ short }) => change("DELETE", "abbreviations", { text: short }),
};

const PRONUNCIATIONS = {
  title: "Prononciation",
  advice:
    "Écrivez le mot comme il se dit : « Maëlys » se dit « ma-é-lisse ». À l’écran, il ne change pas.",
  load: () => call("GET", "pronunciations"),
  describe: ({ word, sounds_like: soundsLike }) => [word, `se dit « ${soundsLike} »`],
  async add() {
    const pair = await askPair("Mot mal prononcé", (word) => `« ${word} » se dit comme`);
    if (!pair) return;
    await call("POST", "pronunciations", { word: pair[0], sounds_like: pair[1] });
    say(pair[0]);
  },
  remove: ({ word }) => call("DELETE", "pronunciations", { text: word }),
};

const PHRASES = {
  title: "Phrases",
  advice: "Chaque phrase se dit en un appui, dans le mode Phrases.",
  load: () => state.phrases,
  describe: ({ text, category }) => [text, category],
  async add() {
    const text = await askText("Nouvelle phrase");
    if (text) await keepPhrase(text);
  },
  remove: (phrase) => change("DELETE", "phrases", phrase),
};

async function clearHistory() {
  if (!(await confirm("Vider l’historique ?", "Oui, le vider", "Les mots appris restent."))) return;
  await change("DELETE", "history/all");
  tell("Historique vidé.");
}

function render() {
  const lists = [LEARNED, ABBREVIATIONS, PRONUNCIATIONS, PHRASES];
  const buttons = lists.map((list) => button(list.title, () => open(listView(list))));
  return form("Mots et phrases", [
    grid([...buttons, button("Vider l’historique", clearHistory)]),
    toggle("Apprendre des messages dits", preference("learning")),
  ]);
}

export const wordsView = () => ({ render });
