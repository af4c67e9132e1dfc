// The pieces that pages of buttons are made of.

import { button, element, inGroupsOf, isNarrow, row } from "../core/dom.js";
import { back, redraw } from "../core/screen.js";

/** A titled page with a way back. `actions` are more buttons for its first row. */
export function page(title, content, { actions = [], isForm = false } = {}) {
  const heading = element("h2", {}, title);
  const header = row([button("Retour", back, { icon: "back" }), heading, ...actions], {
    class: "header",
  });
  return element("div", { class: isForm ? "page form" : "page" }, header, content.flat());
}

export const help = (text) => element("p", { class: "help" }, text);

/** Rows of equal cells; a short last row keeps their width. */
export function grid(buttons, columns = isNarrow.matches ? 2 : 3, className = "cards") {
  const rows = inGroupsOf(columns, buttons).map((group) => row(group));
  const node = element("div", { class: className }, rows);
  node.style.setProperty("--columns", columns);
  return node;
}

/** One page of a long list, and the row that turns pages. `place` remembers the page. */
export function paged(items, size, place) {
  const count = Math.ceil(items.length / size);
  place.page = Math.max(0, Math.min(place.page ?? 0, count - 1));
  const turn = (step) => () => {
    place.page = (place.page + step + count) % count;
    redraw();
  };
  const pager = [
    button("Précédents", turn(-1), { icon: "back" }),
    element("span", {}, `${place.page + 1} / ${count}`),
    button("Suivants", turn(1), { icon: "next" }),
  ];
  const shown = items.slice(place.page * size, (place.page + 1) * size);
  return [shown, count > 1 && row(pager, { name: "Pages", class: "pager" })];
}
