// Keeps one whole release for offline use.
// Every file but the page and gaplab.js is named by its content, so files of two releases cannot be taken for one another.
import { currentCache, findKept, ownCaches } from "./caches.js";

/**
 * The parts of a service worker that are used here. TypeScript's own types for it clash with those of the page.
 * @typedef {{ request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent
 * @type {{ registration: { scope: string }, clients: { claim(): Promise<void> }, skipWaiting(): Promise<void>,
 *   addEventListener(type: string, listener: (event: WorkerEvent) => void): void }}
 */
const worker = /** @type {any} */ (self);

const scope = worker.registration.scope;

/** The addresses that each file with a fixed name may have. Not every host answers for a folder, nor for index.html. */
const fixedNames = { "./": ["./", "index.html"], "gaplab.js": ["gaplab.js"] };

/** A host that takes longer than this many milliseconds counts as out of reach. */
const PATIENCE_MS = 5000;

/**
 * @param {string[]} addresses
 * @returns {Promise<Response>}
 */
async function fetchOfThisRelease(addresses) {
  for (const address of addresses) {
    const response = await fetch(address, { cache: "no-cache" });
    const content = await response.blob();
    // A new response, since one that was redirected cannot answer for a page.
    if (response.ok && (await content.text()).includes(RELEASE)) return new Response(content);
  }
  throw new Error("the host is between two releases");
}

async function install() {
  const fixed = await Promise.all(Object.values(fixedNames).map(fetchOfThisRelease));
  const cache = await caches.open(currentCache);
  for (const name of RELEASE_FILES) {
    const kept = await findKept(name);
    await (kept ? cache.put(name, kept) : cache.add(name));
  }
  for (const name of [READERS_WASM, WORKBOOK_WASM]) {
    const kept = await findKept(name);
    if (kept) await cache.put(name, kept);
  }
  await Promise.all(Object.keys(fixedNames).map((name, at) => cache.put(name, fixed[at])));
  await worker.skipWaiting();
}

async function activate() {
  // The last release that was installed stays, for tabs that still run it. Only such a one has the page.
  let isPreviousKept = false;
  for (const cacheName of (await ownCaches()).reverse()) {
    if (cacheName === currentCache) continue;
    if (!isPreviousKept && (await caches.match("./", { cacheName }))) isPreviousKept = true;
    else await caches.delete(cacheName);
  }
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function answer(request, name) {
  if (!Object.hasOwn(fixedNames, name)) return (await findKept(request)) ?? fetch(request);
  const fresh = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  if (fresh && fresh.status < 400) return fresh;
  return (await caches.match(name, { cacheName: currentCache })) ?? fresh ?? Response.error();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const name = (origin + pathname).slice(scope.length).replace(/^(index\.html)?$/, "./");
  event.respondWith(answer(event.request, name));
});
