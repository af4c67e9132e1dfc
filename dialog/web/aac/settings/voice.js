// The user's voice, and the private one that gives the scanning cues.

import { whisper } from "../access/cues.js";
import { call } from "../core/api.js";
import { button } from "../core/dom.js";
import { open } from "../core/screen.js";
import { state } from "../core/state.js";
import { say } from "../sound/speech.js";
import {
  choice,
  form,
  percent,
  preference,
  setting,
  stepper,
  textSetting,
  toggle,
} from "./controls.js";

const STYLES = [
  ["Neutre", "neutral"],
  ["Enjoué", "cheerful"],
  ["Calme", "calm"],
  ["Ferme", "firm"],
  ["Triste", "sad"],
];
const EARS = [
  ["Des deux côtés", "both"],
  ["À gauche", "left"],
  ["À droite", "right"],
];

function voiceSettings(name, voices) {
  const factor = (label, part, min, max) =>
    stepper(label, preference(name, part), { min, max, step: 0.1, format: percent });
  return [
    choice("Voix", preference(name, "name"), [
      ["Par défaut", ""],
      ...voices.map((voice) => [voice, voice]),
    ]),
    factor("Vitesse", "rate", 0.5, 3),
    factor("Hauteur", "pitch", 0.5, 2),
    factor("Volume", "volume", 0.1, 2),
  ];
}

function cueVoiceView(voices) {
  const sample = () => whisper("Clavier, pictos, phrases");
  const earHint = "Avec un écouteur d’un côté, la voix publique sort de l’autre.";
  const render = () =>
    form(
      "Voix des repères",
      [voiceSettings("cue_voice", voices), choice("Côté", preference("cue_ear"), EARS, earHint)],
      [button("Essayer", sample, { icon: "speak" })],
    );
  return { render };
}

export function voiceView() {
  let voices;
  async function render() {
    voices ??= await call("GET", "voices");
    const sample = () =>
      say(
        `Bonjour, voici ma voix. ${state.preferences.gender === "Fem" ? "Je suis prête." : "Je suis prêt."}`,
      );
    const cueVoice = button("Régler la voix des repères", () => open(cueVoiceView(voices)), {
      icon: "next",
    });
    const content = [
      voiceSettings("voice", voices),
      choice("Ton", preference("voice", "style"), STYLES),
      choice("Parler de soi", preference("gender"), [
        ["Au masculin", "Masc"],
        ["Au féminin", "Fem"],
      ]),
      toggle(
        "Laisser la voix finir",
        preference("finish_speech"),
        "Un autre appui attend son tour au lieu de la couper.",
      ),
      toggle("Dire chaque mot choisi", preference("speak_each_word")),
      textSetting("Phrase de l’alarme", preference("alarm_text")),
      setting("Balayage auditif", cueVoice),
    ];
    return form("Voix", content, [button("Essayer", sample, { icon: "speak" })]);
  }
  return { render };
}
