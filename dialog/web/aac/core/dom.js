// Builds elements. Strings always become text nodes, so no label can be read as HTML.

import { icon } from "./icons.js";

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) node.setAttribute(name, "");
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** French marks follow a space, but never begin a line. */
const unbroken = (text) => text.replace(/ (?=[?!:;»])|(?<=«) /g, "\u00a0");

/** Options: `icon`, `pressed`, and any attribute, such as `data-cue` for auditory scanning. */
export function button(label, action, { icon: iconName, pressed, ...attributes } = {}) {
  const state = pressed === undefined ? {} : { "aria-pressed": String(pressed) };
  const node = element(
    "button",
    { type: "button", ...state, ...attributes },
    iconName && icon(iconName),
    element("span", { class: "label" }, unbroken(label)),
  );
  node.addEventListener("click", action);
  return node;
}

export function relabel(node, label, iconName) {
  node.querySelector(".label").textContent = label;
  if (iconName) node.querySelector("svg").replaceWith(icon(iconName));
}

/** Buttons that scanning offers together. Without a `name`, its cue lists them. */
export function row(children, { name, ...attributes } = {}) {
  const group = name ? { role: "group", "aria-label": name } : {};
  return element("div", { "data-row": true, ...group, ...attributes }, children);
}

export function inGroupsOf(size, items) {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

export const isNarrow = matchMedia("(max-width: 640px) and (orientation: portrait)");
