// The buttons that act on the message.

import { button, byId, relabel, row } from "../core/dom.js";
import { on } from "../core/events.js";
import { state } from "../core/state.js";
import { stopSpeech } from "../sound/speech.js";
import { openForms } from "../views/forms.js";
import { clear, eraseCharacter, eraseWord, undo } from "./message.js";
import { sayMessage } from "./saying.js";

// With "let speech finish", a second press this soon is taken for a tremor, not for "stop".
const GUARD_MS = 2000;

let speakingSince = null;

function speakOrStop() {
  if (speakingSince === null) return sayMessage();
  const isTooSoon = performance.now() - speakingSince < GUARD_MS;
  if (!(isTooSoon && state.preferences.finish_speech)) stopSpeech();
}

export function startTools() {
  const speak = button("Parler", speakOrStop, { icon: "speak", id: "speak", class: "primary" });
  const tools = [
    speak,
    button("Effacer", eraseCharacter, { icon: "erase", "data-again": true }),
    button("Mot", eraseWord, {
      icon: "eraseWord",
      "aria-label": "Effacer le mot",
      "data-again": true,
    }),
    button("Vider", clear, { icon: "clear" }),
    button("Annuler", undo, { icon: "undo", "data-again": true }),
    button("Formes", openForms, { icon: "forms" }),
  ];
  byId("tools").append(row(tools, { name: "Parler et corriger" }));
  on("speech", ({ text, isStart }) => {
    if (text && !isStart) return;
    speakingSince = text ? performance.now() : null;
    relabel(speak, text ? "Stop" : "Parler", text ? "stop" : "speak");
  });
}
