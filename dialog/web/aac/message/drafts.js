// Keeps the message being made: in the browser at each key, and on the server soon after.

import { server } from "../core/api.js";
import { on } from "../core/events.js";
import { callProfile, state } from "../core/state.js";
import { recall, remember } from "../core/storage.js";
import { draft, isBorrowed, reset } from "./message.js";

const SAVE_DELAY_MS = 1000;

let timer;

const localCopy = () => recall(`draft-${state.profile}`);

function upload(copy) {
  // A failure needs no notice: the browser's copy stands, and the next key tries again.
  if (copy && server.online) callProfile("PUT", "draft", copy).catch(() => {});
}

function keep() {
  if (isBorrowed()) return;
  const copy = { ...draft, changed_at: Date.now() };
  remember(`draft-${state.profile}`, copy);
  clearTimeout(timer);
  timer = setTimeout(() => upload(copy), SAVE_DELAY_MS);
}

function resume() {
  const local = localCopy();
  reset(local && local.changed_at >= state.draft.changed_at ? local : state.draft);
}

export function startDrafts() {
  resume();
  on("message", keep);
  on("profile", resume);
  on("connection", () => upload(localCopy()));
}
