// Pictogram mode: one board at a time.

import { button, element, isNarrow, row } from "../core/dom.js";
import { on } from "../core/events.js";
import { tell } from "../core/notice.js";
import { currentView, show } from "../core/screen.js";
import { state } from "../core/state.js";
import { tileButton } from "./tile.js";

const MOST_COLUMNS_ON_A_PHONE = 5;

let trail = [];

const homeBoard = () =>
  state.boards.get(state.preferences.home_board) ?? state.boards.get("accueil");

/** A wide board is turned on an upright phone: its columns become rows, always the same way. */
export function boardGrid(board, cellFor) {
  let cells = board.rows.map((tiles, y) => tiles.map((tile, x) => ({ tile, x, y })));
  const width = cells[0].length;
  if (isNarrow.matches && width > Math.max(MOST_COLUMNS_ON_A_PHONE, cells.length)) {
    cells = cells[0].map((_, x) => cells.map((line) => line[x]));
  }
  const rows = cells.map((line) =>
    row(line.map((cell) => cellFor(cell) ?? element("span", { class: "gap" }))),
  );
  const node = element("div", { class: "board", role: "group", "aria-label": board.name }, rows);
  node.style.setProperty("--columns", cells[0].length);
  return node;
}

function follow(newTrail) {
  trail = newTrail;
  if (currentView().isBoard) show(newBoardView());
}

const shownBoard = () => state.boards.get(trail.at(-1)) ?? homeBoard();

function render() {
  return boardGrid(shownBoard(), ({ tile }) => (tile && !tile.hidden ? tileButton(tile) : null));
}

/** The way back shares the suggestions' row, which leaves the board all its height. */
function besideSuggestions() {
  if (!trail.length) return element("span", { class: "trail" }, shownBoard().name);
  return button("Retour", () => follow(trail.slice(0, -1)), { icon: "back", class: "trail" });
}

const newBoardView = () => ({ strip: "pictograms", isBoard: true, render, besideSuggestions });

export function boardView() {
  trail = [];
  return newBoardView();
}

on("board", (id) => {
  if (!state.boards.has(id)) return tell("Ce tableau n’existe plus.", "warning");
  follow(id === homeBoard().id ? [] : [...trail, id]);
});
on("word-chosen", () => state.preferences.return_home && trail.length && follow([]));
