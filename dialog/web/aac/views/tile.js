// A tile: how it looks, and what choosing it does.

import { whisper } from "../access/cues.js";
import { call, mediaAddress } from "../core/api.js";
import { element } from "../core/dom.js";
import { emit } from "../core/events.js";
import { noteWidth } from "../core/fitting.js";
import { tell } from "../core/notice.js";
import { state } from "../core/state.js";
import * as message from "../message/message.js";
import { whenPredicted } from "../message/prediction.js";
import { echo, sayMessage, sayPhrase } from "../message/saying.js";
import { playSound } from "../sound/speech.js";

/** Black or white, whichever stands out more on a board's own colour (WCAG's luminance). */
function inkOn(colour) {
  const [red, green, blue] = colour.match(/\w\w/g).map((hex) => {
    const value = parseInt(hex, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000" : "#fff";
}

export function tileFace(node, tile) {
  node.classList.add("tile", tile.kind === "link" ? "folder" : "pictogram");
  noteWidth(node, tile.label, { lines: 1.7, weight: tile.kind === "link" ? 650 : 500 });
  node.style.setProperty("--hue", state.colours[tile.word_class]);
  if (tile.border) node.style.setProperty("--own-border", tile.border);
  if (tile.background) {
    node.style.setProperty("--own-fill", tile.background);
    node.style.setProperty("--own-ink", inkOn(tile.background));
  }
  if (tile.picture) {
    const picture = element("img", {
      src: mediaAddress(tile.picture),
      alt: "",
      draggable: "false",
    });
    picture.addEventListener("error", () => picture.remove());
    node.append(picture);
  }
  node.append(element("span", { class: "label", dir: "auto" }, tile.label));
  return node;
}

async function sendOrder(text) {
  if (!text) return tell("Écrivez d’abord l’ordre à envoyer.");
  const { reply } = await call("POST", "orders", { text });
  tell(reply);
  if (state.preferences.cues === "voice") whisper(reply);
}

const ACTIONS = {
  ":space": () => message.type(" "),
  ":backspace": message.eraseCharacter,
  ":clear": message.clear,
  ":speak": sayMessage,
  ":home": () => emit("board", state.preferences.home_board),
  ":ext_causette_order": () => whenPredicted().then(() => sendOrder(message.fullText())),
};

function run(action) {
  if (action.startsWith("+")) [...action.slice(1)].forEach((letter) => message.type(letter));
  else if (Object.hasOwn(ACTIONS, action)) ACTIONS[action]();
}

function choose(tile) {
  const text = message.labelOf(tile).trim();
  const isWritten = text && (tile.kind === "word" || tile.kind === "text");
  if (tile.sound) playSound(tile.sound);
  else if (tile.kind === "phrase" && text) sayPhrase(text);
  else if (isWritten) echo(text);

  if (isWritten && tile.kind === "word") message.addPictogram(tile);
  else if (isWritten) message.append(text);
  else if (tile.kind === "order") sendOrder(text);
  tile.actions.forEach(run);
  if (tile.board) emit("board", tile.board);
  else if (isWritten) emit("word-chosen");
}

export function tileButton(tile, action = () => choose(tile)) {
  const unnamed = tile.label.trim() ? null : tile.text || "Case sans nom";
  const spoken = tile.label === "?" ? "question" : null;
  const node = element("button", { type: "button", "aria-label": unnamed, "data-cue": spoken });
  node.addEventListener("click", action);
  return tileFace(node, tile);
}
