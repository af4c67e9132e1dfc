// Elements are only ever built from text, so a sentence can never become markup.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function table(titles, rows) {
  const cells = (tag, values) => html("tr", {}, values.map((value) => html(tag, {}, value)));
  const body = rows.map((row) => cells("td", row));
  return html("table", {}, html("thead", {}, cells("th", titles)), html("tbody", {}, body));
}

export const french = (text) => html("span", { lang: "fr" }, text);
export const ipa = (text) => html("span", { class: "ipa" }, text);
export const faint = (text) => html("small", {}, text);
