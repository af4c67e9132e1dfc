// The service worker: keeps the page's files and its last state, so that a reload
// without the server still gives a keyboard, the boards and the alarm.

const CACHE = "communicator-1";
const PATIENCE_MS = 4000;
const KEPT_ROUTES = /\/api\/(state|media\/[^/]+|profiles\/\d+\/boards)$/;

function isKept({ origin, pathname }) {
  return origin === location.origin && (!pathname.includes("/api/") || KEPT_ROUTES.test(pathname));
}

async function fetchAndKeep(request, url) {
  const response = await fetch(request);
  if (response.ok) {
    const copy = response.clone();
    // The query is left out of the key: it may hold the server's token.
    caches
      .open(CACHE)
      .then((cache) => cache.put(url.pathname, copy))
      .catch(() => {});
  }
  return response;
}

async function freshOrKept(request, url) {
  const fresh = fetchAndKeep(request, url);
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => null), patience]);
  return response ?? (await caches.match(url.pathname)) ?? fresh;
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method === "GET" && isKept(url)) {
    event.respondWith(freshOrKept(event.request, url));
  }
});

// The page lists what it loaded before this worker was there to see it.
self.addEventListener("message", (event) => {
  const urls = event.data.map((address) => new URL(address)).filter(isKept);
  event.waitUntil(Promise.allSettled(urls.map((url) => fetchAndKeep(url, url))));
});
