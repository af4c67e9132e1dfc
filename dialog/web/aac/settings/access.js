// Touch, dwell and scanning.

import { state } from "../core/state.js";
import { confirm } from "../views/prompt.js";
import {
  choice,
  form,
  heading,
  preference,
  seconds,
  secondsOrNone,
  stepper,
  toggle,
} from "./controls.js";

const SWITCH_KEYS = [
  ["Espace, Entrée", "space"],
  ["Entrée, Espace", "enter"],
  ["1, 2", "digits"],
  ["F7, F8", "function"],
];

/** A preference that the user may depend on: one stray press must not take their access away. */
function lifeline(name, isInUse) {
  const { value, set } = preference(name);
  const risk = "Si c’est votre seul moyen d’agir, il faudra quelqu’un pour le remettre.";
  async function setCarefully(wanted) {
    if (wanted === value) return;
    if (!isInUse || (await confirm("Changer ce moyen d’accès ?", "Oui, le changer", risk)))
      await set(wanted);
  }
  return { value, set: setCarefully };
}

function timing() {
  const rounds = {
    min: 0,
    max: 20,
    step: 1,
    format: (count) => (count ? `${count} tours` : "jamais"),
  };
  return [
    stepper("Durée d’un pas", preference("scan_ms"), {
      min: 200,
      max: 10000,
      step: 100,
      format: seconds,
    }),
    stepper("Pause après un choix", preference("scan_pause_ms"), {
      min: 0,
      max: 10000,
      step: 200,
      format: secondsOrNone,
    }),
    stepper("S’arrêter sans appui après", preference("scan_rounds"), rounds),
  ];
}

function switches() {
  const hold = { min: 0, max: 10000, step: 1000, format: secondsOrNone };
  const cues = [
    ["Aucun", "off"],
    ["Bip", "beep"],
    ["Voix", "voice"],
  ];
  return [
    choice(
      "Touches des contacteurs",
      lifeline("switch_keys", true),
      SWITCH_KEYS,
      "La première choisit, la seconde avance.",
    ),
    toggle(
      "L’écran sert de contacteur",
      lifeline("screen_is_switch", state.preferences.screen_is_switch),
      "Le clic aussi. Alarme, Plus et Réglages restent tactiles.",
    ),
    stepper("Alarme par appui long", preference("alarm_hold_ms"), hold),
    choice("Repères sonores", preference("cues"), cues, "La voix des repères se règle dans Voix."),
  ];
}

function render() {
  const { scanning, dwell } = state.preferences;
  const modes = [
    ["Non", "off"],
    ["Un contacteur", "one"],
    ["Deux contacteurs", "two"],
  ];
  const repeats = { min: 0, max: 5000, step: 100, format: secondsOrNone };
  const dwellTime = { min: 200, max: 10000, step: 100, format: seconds };
  return form("Accès", [
    choice("Balayage", lifeline("scanning", scanning !== "off"), modes),
    scanning === "one" && timing(),
    scanning !== "off" && switches(),
    heading("Regard et toucher"),
    toggle(
      "Choisir en fixant",
      lifeline("dwell", dwell),
      "Pour une commande oculaire ou une souris de tête.",
    ),
    dwell && stepper("Durée de fixation", preference("dwell_ms"), dwellTime),
    stepper(
      "Ignorer les appuis répétés",
      preference("repeat_ms"),
      repeats,
      "Passé ce délai, un second appui double la lettre.",
    ),
  ]);
}

export const accessView = () => ({ render });
