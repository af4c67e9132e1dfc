// The browser's own small store. It may be full or forbidden, which must stop nothing.

export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(`causette-${name}`));
  } catch {
    return null;
  }
}

export function remember(name, value) {
  try {
    localStorage.setItem(`causette-${name}`, JSON.stringify(value));
  } catch {
    // The server has its own copy.
  }
}
