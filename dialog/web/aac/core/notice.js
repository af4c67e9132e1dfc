// The line above the message. It has a fixed place, so that no button moves when it speaks.

import { Refusal } from "./api.js";
import { byId } from "./dom.js";

const PASSING_MS = 7000;
const BY_PRIORITY = ["alarm", "passing", "prompt", "connection", "sound", "scanning", "listening"];

const notices = new Map();
let passingTimer;

/** Shows `text` until the same `source` gives another, or none. */
export function setNotice(source, text, tone = "calm") {
  if (text) notices.set(source, { text, tone });
  else notices.delete(source);
  const shown = notices.get(BY_PRIORITY.find((name) => notices.has(name)));
  const line = byId("notice");
  if (line.textContent !== (shown?.text ?? "")) line.textContent = shown?.text ?? "";
  line.dataset.tone = shown?.tone ?? "";
}

export function tell(text, tone) {
  setNotice("passing", text, tone);
  clearTimeout(passingTimer);
  passingTimer = setTimeout(() => setNotice("passing", null), PASSING_MS);
}

/** Any action may simply throw a Refusal: it ends up here. */
export function startNotices() {
  addEventListener("unhandledrejection", (event) => {
    if (!(event.reason instanceof Refusal)) return;
    event.preventDefault();
    tell(event.reason.message, "warning");
  });
}
