// Settings are rows of plain buttons: no slider or menu that a switch could not work.

import { button, element, row } from "../core/dom.js";
import { setPreferences, state } from "../core/state.js";
import { page, paged } from "../views/page.js";
import { askText } from "../views/prompt.js";

const LIST_PAGE_SIZE = 6;
const NUMBER = new Intl.NumberFormat("fr", { maximumFractionDigits: 2 });

export const seconds = (ms) => `${NUMBER.format(ms / 1000)} s`;
export const secondsOrNone = (ms) => (ms ? seconds(ms) : "non");
export const percent = (factor) => `${Math.round(factor * 100)} %`;

export const form = (title, content, actions) => page(title, content, { actions, isForm: true });
export const heading = (text) => element("h3", {}, text);

/** A binding is { value, set }. This one is a preference, or one `part` of it. */
export function preference(name, part) {
  const whole = state.preferences[name];
  return {
    value: part ? whole[part] : whole,
    set: (value) => setPreferences({ [name]: part ? { ...whole, [part]: value } : value }),
  };
}

export function setting(name, controls, hint) {
  const title = element("div", { class: "name" }, name, hint && element("small", {}, hint));
  return row([title, element("div", { class: "controls" }, controls)], { name, class: "setting" });
}

/** `options` are [label, value] pairs. */
export function choice(name, { value, set }, options, hint) {
  const buttons = options.map(([label, option]) =>
    button(label, () => set(option), { pressed: option === value }),
  );
  return setting(name, buttons, hint);
}

export const toggle = (name, binding, hint) =>
  choice(
    name,
    binding,
    [
      ["Non", false],
      ["Oui", true],
    ],
    hint,
  );

export function stepper(name, { value, set }, { min, max, step, format = String }, hint) {
  const move = (change) => () =>
    set(Math.min(max, Math.max(min, Number((value + change).toFixed(2)))));
  const shown = format(value);
  const control = (label, icon, change) =>
    button("", move(change), { icon, "aria-label": `${label} (${shown})` });
  const controls = [
    control("Moins", "minus", -step),
    element("output", {}, shown),
    control("Plus", "add", step),
  ];
  return setting(name, controls, hint);
}

export function textSetting(name, { value, set }, hint) {
  async function write() {
    const text = await askText(name, { value });
    if (text !== null) await set(text);
  }
  const label = value || "À remplir";
  return setting(
    name,
    button(label, write, { icon: "edit", "aria-label": `${name} : ${label}` }),
    hint,
  );
}

/** A long list whose items can be deleted. `describe` gives an item's [name, detail]. */
export function deletableList(items, place, describe, remove) {
  const [shown, pager] = paged(items, LIST_PAGE_SIZE, place);
  const lines = shown.map((item) => {
    const [name, detail] = describe(item);
    const options = { icon: "clear", "aria-label": `Supprimer ${name}` };
    return setting(
      name,
      button("Supprimer", () => remove(item), options),
      detail,
    );
  });
  return [...lines, pager];
}
