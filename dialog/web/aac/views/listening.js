// The partner's last question, and the answers that fit it.

import { button, element, row } from "../core/dom.js";
import { on } from "../core/events.js";
import { currentView, redraw } from "../core/screen.js";
import { sayPhrase } from "../message/saying.js";
import { answerWritten, heard, toggleListening } from "../sound/listener.js";
import { grid, help } from "./page.js";
import { askText } from "./prompt.js";

const TOGGLE_LABELS = { off: "Écouter", starting: "Préparation…", on: "Arrêter l’écoute" };

async function writeQuestion() {
  const text = await askText("La question posée");
  if (text) await answerWritten(text);
}

function render() {
  const controls = [
    button(TOGGLE_LABELS[heard.status], toggleListening, { icon: "listen", class: "primary" }),
    button("Écrire la question", writeQuestion, { icon: "keyboard" }),
  ];
  const answers = heard.answers.map((text) => button(text, () => sayPhrase(text)));
  const content = heard.question
    ? [element("p", { class: "question" }, `« ${heard.question} »`), grid(answers)]
    : help(
        "Quand on vous pose une question, des réponses s’affichent ici. Rien n’est enregistré, et rien ne part sur Internet.",
      );
  const buttons = row(controls, { class: "line even" });
  return element("div", { class: "page listening" }, content, buttons);
}

export const listeningView = () => ({ isListening: true, render });

on("heard", () => currentView().isListening && redraw());
