// The board editor: the list of boards, and one board's grid.

import { Refusal } from "../core/api.js";
import { button, isNarrow } from "../core/dom.js";
import { tell } from "../core/notice.js";
import { back, open } from "../core/screen.js";
import { change, setPreferences, state } from "../core/state.js";
import { boardGrid } from "../views/board.js";
import { grid, paged } from "../views/page.js";
import { ask, askChoice, askText } from "../views/prompt.js";
import { tileButton } from "../views/tile.js";
import { form, setting, stepper, textSetting } from "./controls.js";
import { NEW_TILE, tileView } from "./tile.js";
import { exportBoards } from "./transfer.js";

const MAX_SIDE = 30;
const NEW_SIZE = { height: 4, width: 6 };

function save(id, changes) {
  const { origin, ...board } = state.boards.get(id) ?? { id };
  return change("PUT", "boards", { ...board, ...changes });
}

/** `placements` are [{ x, y }, tile] pairs. */
export function placeTiles(id, ...placements) {
  const rows = state.boards.get(id).rows.map((tiles) => [...tiles]);
  for (const [{ x, y }, tile] of placements) rows[y][x] = tile;
  return save(id, { rows });
}

function sized(rows, { height, width }) {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => rows[y]?.[x] ?? null),
  );
}

function resize(board, size) {
  const rows = sized(board.rows, size);
  const count = (tiles) => tiles.flat().filter(Boolean).length;
  if (count(rows) < count(board.rows))
    throw new Refusal("Videz ou déplacez d’abord les cases de ce bord.");
  return save(board.id, { rows });
}

function editableGrid(board, onCell) {
  return boardGrid(board, (cell) => {
    const name = `Case vide, ligne ${cell.y + 1}, colonne ${cell.x + 1}`;
    if (!cell.tile)
      return button("", () => onCell(cell), { icon: "add", class: "vacant", "aria-label": name });
    const node = tileButton(cell.tile, () => onCell(cell));
    node.classList.toggle("masked", cell.tile.hidden);
    return node;
  });
}

export function askPlace(id) {
  return ask((answer) => ({
    render: () => form("Échanger avec quelle case ?", [editableGrid(state.boards.get(id), answer)]),
  }));
}

async function remove({ id, name, origin, rows }) {
  const isOwn = origin === "own";
  const question = isOwn ? `Supprimer « ${name} » ?` : `Remettre « ${name} » comme à l’origine ?`;
  const options = [
    ["Non, ne rien changer", null],
    ["Oui", "alone"],
  ];
  if (isOwn && rows.flat().some((tile) => tile?.board))
    options.push(["Oui, avec ses sous-tableaux", "linked"]);
  const answer = await askChoice(question, options, "Vos changements et vos photos seront perdus.");
  if (!answer) return;
  // Both views that show this board are left before it goes.
  back();
  back();
  await change("DELETE", `boards/${id}?linked=${answer === "linked"}`);
}

function propertiesView(id) {
  function render() {
    const board = state.boards.get(id);
    const size = { height: board.rows.length, width: board.rows[0].length };
    const side = (name, part) => {
      const set = async (value) => resize(board, { ...size, [part]: value });
      return stepper(name, { value: size[part], set }, { min: 1, max: MAX_SIDE, step: 1 });
    };
    const makeHome = () => setPreferences({ home_board: id });
    const removal = { own: "Supprimer", changed: "Remettre comme à l’origine" }[board.origin];
    return form(board.name, [
      textSetting("Nom", { value: board.name, set: (name) => name && save(id, { name }) }),
      side("Lignes", "height"),
      side("Colonnes", "width"),
      setting("Ce tableau", [
        button("Sert d’accueil", makeHome, {
          icon: "home",
          pressed: state.preferences.home_board === id,
        }),
        button("Exporter", () => exportBoards(board), { icon: "save" }),
        removal && button(removal, () => remove(board), { icon: "clear" }),
      ]),
    ]);
  }
  return { render };
}

function boardEditor(id) {
  function render() {
    const board = state.boards.get(id);
    const properties = button("Nom et taille", () => open(propertiesView(id)), {
      icon: "settings",
    });
    return form(
      board.name,
      [editableGrid(board, (cell) => open(tileView(id, cell)))],
      [properties],
    );
  }
  return { render };
}

async function create() {
  const name = await askText("Nom du tableau");
  if (!name) return;
  const id = [...crypto.getRandomValues(new Uint32Array(2))]
    .map((part) => part.toString(36))
    .join("");
  await save(id, { name, rows: sized([], NEW_SIZE) });
  tell("Pour y mener, ajoutez ailleurs une case « Ouvrir un tableau ».");
  await open(boardEditor(id));
}

/** A page of boards to choose from, the profile's own ones first. */
function boardList(place, onBoard) {
  const boards = [...state.boards.values()].sort(
    (a, b) => (b.origin === "own") - (a.origin === "own"),
  );
  const columns = isNarrow.matches ? 4 : 8;
  const [shown, pager] = paged(boards, 24, place);
  const folder = ({ name, picture }) => ({
    ...NEW_TILE,
    kind: "link",
    word_class: "other",
    label: name,
    picture,
  });
  return [
    grid(
      shown.map((board) => tileButton(folder(board), () => onBoard(board))),
      columns,
      "tiles",
    ),
    pager,
  ];
}

export function askBoard() {
  const place = {};
  return ask((answer) => ({ render: () => form("Quel tableau ?", boardList(place, answer)) }));
}

export function boardsView() {
  const place = {};
  const edit = ({ id }) => open(boardEditor(id));
  return {
    render: () =>
      form("Tableaux", boardList(place, edit), [button("Nouveau", create, { icon: "add" })]),
  };
}
