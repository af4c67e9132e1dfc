// How the parts of the page tell each other that something changed.

const listeners = new Map();

export function on(names, listener) {
  for (const name of names.split(" ")) {
    listeners.set(name, [...(listeners.get(name) ?? []), listener]);
  }
}

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export function emit(name, detail) {
  for (const listener of listeners.get(name) ?? []) listener(detail);
}
