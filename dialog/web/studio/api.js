import { byId } from "./dom.js";

export async function request(route, body, method = body ? "POST" : "GET", headers = {}) {
  const options = { method, headers: { "Content-Type": "application/json", ...headers } };
  const response = await fetch(`api/${route}`, { ...options, body: JSON.stringify(body) }).catch(() => {
    throw new Error("Causette does not answer: is the server still running?");
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  const message = error?.message ?? error ?? `the server refused this (${response.status})`;
  throw Object.assign(new Error(message), { status: response.status });
}

export const ask = async (...parts) => (await request(...parts)).json();

/** An event handler that shows its failure on the page. */
export function guarded(action) {
  return async (event) => {
    if (event?.type === "submit") event.preventDefault();
    const problem = byId("problem");
    problem.hidden = true;
    try {
      await action(event);
    } catch (error) {
      problem.textContent = error.message.replace(/^./, (first) => first.toUpperCase());
      problem.hidden = false;
    }
  };
}

/** Like `ask`, but gives null if a later call has been made meanwhile. */
export function latestOnly() {
  let calls = 0;
  return async (...parts) => {
    const call = ++calls;
    const answer = await ask(...parts);
    return call === calls ? answer : null;
  };
}
