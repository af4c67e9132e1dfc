// Theme, text size, keyboard.

import { choice, form, percent, preference, stepper, toggle } from "./controls.js";

const THEMES = [
  ["Automatique", "auto"],
  ["Clair", "light"],
  ["Sombre", "dark"],
  ["Contrasté", "contrast"],
];
const KEYBOARDS = [
  ["AZERTY", "azerty"],
  ["QWERTY Québec", "quebec"],
  ["Alphabétique", "alphabetical"],
  ["Par fréquence", "frequency"],
];

function render() {
  return form("Affichage et clavier", [
    choice("Couleurs", preference("theme"), THEMES),
    stepper("Taille du texte", preference("text_size"), {
      min: 0.8,
      max: 1.5,
      step: 0.1,
      format: percent,
    }),
    choice(
      "Clavier",
      preference("keyboard"),
      KEYBOARDS,
      "Par fréquence est le plus rapide en balayage.",
    ),
    toggle(
      "Choisir un mot avec 1 à 5",
      preference("number_keys"),
      "Sur un vrai clavier. F1 à F5 marchent toujours.",
    ),
    toggle("Revenir à l’accueil après un picto", preference("return_home")),
    toggle("Vider le message une fois dit", preference("clear_after_speech")),
  ]);
}

export const displayView = () => ({ render });
