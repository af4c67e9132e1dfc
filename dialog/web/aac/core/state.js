// The current profile, as the server last gave it.

import { call } from "./api.js";
import { emit } from "./events.js";
import { recall, remember } from "./storage.js";

// The last preferences seen let a switch user reach the alarm before the server answers.
export const state = {
  preferences: recall("preferences") ?? { scanning: "off" },
  boards: new Map(),
};

/** Calls a route of the current profile. */
export function callProfile(method, path, body) {
  return call(method, `profiles/${state.profile}/${path}`, body);
}

export async function loadState() {
  const fresh = await call("GET", "state");
  const boards = await call("GET", `profiles/${fresh.profile}/boards`);
  const isOtherProfile = fresh.profile !== state.profile;
  Object.assign(state, fresh, { boards: new Map(boards.map((board) => [board.id, board])) });
  remember("preferences", state.preferences);
  emit("preferences");
  if (isOtherProfile) emit("profile");
}

/** Changes something of the profile on the server, then shows the result. */
export async function change(method, path, body) {
  const answer = await callProfile(method, path, body);
  await loadState();
  return answer;
}

export async function setPreferences(changes) {
  state.preferences = await callProfile("PATCH", "preferences", changes);
  remember("preferences", state.preferences);
  emit("preferences");
}
