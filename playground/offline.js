// The service worker. It always asks the server first, so the kept copy of the page is used only when that fails.
const CACHE = "zerowalk-playground";
const PAGE = new URL(".", self.location.href).href;

async function fetchAndKeep(request) {
  const response = await fetch(request, { cache: "no-cache" });
  const copy = response.clone();
  // A full disk must not keep the fresh page from the reader.
  if (response.ok)
    await caches
      .open(CACHE)
      .then((cache) => cache.put(PAGE, copy))
      .catch(console.warn);
  return response;
}

async function keptPage() {
  return (await caches.match(PAGE, { cacheName: CACHE })) ?? Response.error();
}

self.addEventListener("install", (event) => event.waitUntil(fetchAndKeep(PAGE).then(() => self.skipWaiting())));

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const isPage = origin + pathname.replace(/\/index\.html$/, "/") === PAGE;
  if (isPage && event.request.mode === "navigate") event.respondWith(fetchAndKeep(event.request).catch(keptPage));
});
