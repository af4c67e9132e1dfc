// Requests to the server, and whether it is still there.

import { emit } from "./events.js";

/** A failure whose message is French and meant for the screen. */
export class Refusal extends Error {}

export const server = { online: true, carerCode: "" };

const REASONS = {
  401: "Accès refusé : rouvrez l’adresse donnée par Causette.",
  413: "C’est trop long ou trop lourd.",
  422: "Cette valeur n’est pas acceptée.",
  429: "Causette est occupée : réessayez.",
};

let connection = new AbortController();

/** Aborts once the server is known to be lost: over a dead network, a request only hangs. */
export const whileOnline = () => connection.signal;

function setOnline(online) {
  if (server.online === online) return;
  server.online = online;
  if (online) connection = new AbortController();
  else connection.abort();
  emit("connection");
}

async function refusalOf(response) {
  const { message } = await response.json().catch(() => ({}));
  return new Refusal(message ?? REASONS[response.status] ?? "Causette n’a pas pu le faire.");
}

/** `body` is sent as it is when it is a file or a buffer, and otherwise as JSON. */
export async function send(method, path, body, signal) {
  const headers = server.carerCode ? { "X-Carer-Code": server.carerCode } : {};
  const isRaw = body instanceof Blob || body instanceof ArrayBuffer;
  if (body !== undefined) {
    headers["Content-Type"] = isRaw ? "application/octet-stream" : "application/json";
  }
  let response;
  try {
    const content = isRaw ? body : JSON.stringify(body);
    response = await fetch(`api/${path}`, { method, headers, body: content, signal });
  } catch (error) {
    if (error.name === "AbortError") throw error;
    setOnline(false);
    throw new Refusal("Impossible sans le serveur. Réessayez à son retour.");
  }
  // Other GET answers may be the service worker's copies, which prove nothing.
  if (method !== "GET" || path === "ping") setOnline(true);
  if (!response.ok) throw await refusalOf(response);
  return response;
}

export async function call(method, path, body) {
  return (await send(method, path, body)).json();
}

export const mediaAddress = (key) => `api/media/${encodeURIComponent(key)}`;
