// Keeps the page's own files, so that it opens with no network. It never stores an API reply.
const CACHE = "aether-scan-{{ version }}";
const URLS = {{ urls|safe }};

self.addEventListener("install", (event) => {
  const fresh = URLS.map((url) => new Request(url, { cache: "reload" }));
  const stored = caches.open(CACHE).then((cache) => cache.addAll(fresh));
  event.waitUntil(stored.then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderCaches().then(() => self.clients.claim()));
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin === location.origin && URLS.includes(pathname)) {
    const kept = caches.match(pathname, { cacheName: CACHE, ignoreVary: true });
    event.respondWith(kept.then((reply) => reply ?? fetch(event.request)));
  }
});

async function dropOlderCaches() {
  for (const name of await caches.keys()) {
    if (name.startsWith("aether-scan-") && name !== CACHE) await caches.delete(name);
  }
}
