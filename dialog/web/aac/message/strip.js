// The suggestions under the message: words, likely letters, pictograms, or answers to a question.

import { button, byId, element, row } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { noteWidth } from "../core/fitting.js";
import { currentView } from "../core/screen.js";
import { state } from "../core/state.js";
import { heard } from "../sound/listener.js";
import { keyButton } from "../views/keyboard.js";
import { tileButton } from "../views/tile.js";
import { expansionOf, wordBeingTyped } from "./editing.js";
import { complete, draft, isBorrowed, isEmpty } from "./message.js";
import { predicted } from "./prediction.js";
import { echo, sayPhrase } from "./saying.js";

const PLACES = 5;

function wordButton(word, typed) {
  return button(word, () => {
    complete(word, typed);
    echo(word);
  });
}

function wordButtons() {
  const expansion = !isBorrowed() && expansionOf(draft.before, state.abbreviations);
  const words = predicted.words
    .filter((word) => word !== expansion)
    .map((word) => wordButton(word));
  return expansion ? [wordButton(expansion, wordBeingTyped(draft.before)), ...words] : words;
}

function choices(kind) {
  if (heard.answers.length && heard.isWaiting && isEmpty() && !isBorrowed()) {
    return heard.answers.map((text) => button(text, () => sayPhrase(text), { class: "answer" }));
  }
  return kind === "words" ? wordButtons() : predicted.pictograms.map((tile) => tileButton(tile));
}

/** Empty places stay, so that the others do not move. */
function numbered(buttons) {
  return Array.from({ length: PLACES }, (_, index) => {
    const node = buttons[index] ?? element("span", { class: "gap" });
    node.dataset.number = index + 1;
    const lines = node.matches(".answer") ? 1.7 : 1;
    if (!node.matches(".tile")) noteWidth(node, node.textContent, { lines, weight: 600 });
    return node;
  });
}

function draw() {
  const strip = byId("strip");
  const kind = currentView()?.strip;
  const focused = [...strip.querySelectorAll("button")].indexOf(document.activeElement);
  const beside = currentView()?.besideSuggestions?.();
  const rows = kind ? [row([...numbered(choices(kind)), beside], { id: "choices" })] : [];
  if (kind === "words" && state.preferences.scanning !== "off") {
    rows.push(
      row(
        predicted.letters.map((letter) => keyButton(letter)),
        { id: "letters" },
      ),
    );
  }
  strip.replaceChildren(...rows);
  if (focused >= 0) strip.querySelectorAll("button")[focused]?.focus();
  emit("strip");
}

/** Chooses the suggestion that shows this number, and says whether there was one. */
export function chooseByNumber(number) {
  const choice = document.querySelector(`#choices button[data-number="${number}"]`);
  choice?.click();
  return Boolean(choice);
}

export function startStrip() {
  on("predicting", () => byId("strip").setAttribute("aria-busy", "true"));
  on("predicted", () => byId("strip").setAttribute("aria-busy", "false"));
  on("predicted preferences heard", draw);
  on("view", ({ isSame }) => isSame || draw());
}
