// Line icons, each one path in a 24-unit square.

const PATHS = {
  access: "M9 12V5a2 2 0 0 1 4 0v5l5 1q2 .5 2 3l-1 7h-9l-5-6q1-3 4 0z",
  add: "M12 5v14M5 12h14",
  alarm: "M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zM10 20.5h4M3 7q.5-2.5 2.5-4M21 7q-.5-2.5-2.5-4",
  back: "M19 12H5M11 6l-6 6 6 6",
  boards: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  capital: "M12 4l8 9h-4v7H8v-7H4z",
  check: "M5 13l5 5 9-11",
  clear: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  close: "M6 6l12 12M18 6L6 18",
  display: "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18v18M12 8l7 4M12 13l5 4",
  down: "M6 9l6 6 6-6",
  edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  erase: "M9 5h12v14H9l-7-7zM12 9l6 6M18 9l-6 6",
  eraseWord: "M11 6l-6 6 6 6M19 6l-6 6 6 6",
  forms: "M4 12h5M9 12q3 0 4-3t7-3M9 12h11M9 12q3 0 4 3t7 3",
  history: "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18M12 7v5l3 3",
  home: "M3 11l9-8 9 8M5 10v10h5v-6h4v6h5V10",
  keyboard: "M2 6h20v12H2zM6 10h.01M10 10h.01M14 10h.01M18 10h.01M8 14h8",
  large: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  listen: "M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5 11a7 7 0 0 0 14 0M12 18v3",
  lock: "M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3",
  minus: "M5 12h14",
  more: "M4 7h16M4 12h16M4 17h16",
  next: "M5 12h14M13 6l6 6-6 6",
  pause: "M8 5v14M16 5v14",
  person: "M12 4a4 4 0 1 0 0 8a4 4 0 1 0 0-8M4 21q1-6 8-6t8 6",
  phrases: "M4 4h16v12H10l-4 4v-4H4zM8 8h8M8 12h5",
  save: "M12 4v11M7 10l5 5 5-5M4 16v4h16v-4",
  settings: "M4 7h9M17 7h3M15 4v6M4 17h3M11 17h9M9 14v6",
  speak: "M3 9h4l5-4v14l-5-4H3zM15.5 9a4 4 0 0 1 0 6M18 6a8 8 0 0 1 0 12",
  star: "M12 3l2.7 6 6.3.6-4.8 4.3 1.4 6.4-5.6-3.4-5.6 3.4 1.4-6.4L3 9.6 9.3 9z",
  stop: "M6 6h12v12H6z",
  undo: "M8 4L3 9l5 5M3 9h12a5.5 5.5 0 0 1 0 11h-5",
  up: "M6 15l6-6 6 6",
  words: "M12 6q-4-3-9-1v14q5-2 9 1q4-3 9-1V5q-5-2-9 1v14",
};

export function icon(name) {
  const create = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const svg = create("svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(create("path")).setAttribute("d", PATHS[name]);
  return svg;
}
