// Notices the loss of the server, says so, and picks up again when it is back.

import { Refusal, send, server } from "./api.js";
import { on, pause } from "./events.js";
import { setNotice } from "./notice.js";
import { loadState } from "./state.js";

const PING_MS = 2000;
const PING_PATIENCE_MS = 8000;
const LOST = "Serveur perdu, reconnexion… L’alarme et le clavier marchent.";

export async function firstLoad() {
  for (;;) {
    try {
      await loadState();
      return setNotice("connection", null);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setNotice(
        "connection",
        server.online ? error.message : "Serveur perdu, reconnexion…",
        "warning",
      );
      await pause(PING_MS);
    }
  }
}

export async function watchConnection() {
  on("connection", () => {
    setNotice("connection", server.online ? null : LOST, "warning");
    if (server.online) loadState();
  });
  for (;;) {
    await send("GET", "ping", undefined, AbortSignal.timeout(PING_PATIENCE_MS)).catch(() => {});
    await pause(PING_MS);
  }
}

/** Browsers offer a service worker only on localhost and over HTTPS. */
export async function keepForOffline() {
  if (!(await navigator.serviceWorker?.register("offline.js").catch(() => null))) return;
  const { active } = await navigator.serviceWorker.ready;
  const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  active.postMessage([location.origin + location.pathname, ...new Set(loaded)]);
}
