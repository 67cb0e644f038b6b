// Keeps one whole release for offline use.
// Every file but the page and gaplab.js is named by its content, so files of two releases cannot be taken for one another.

/**
 * The parts of a service worker that are used here. TypeScript's own types for it clash with those of the page.
 * @typedef {{ request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent
 * @type {{ registration: { scope: string }, clients: { claim(): Promise<void> }, skipWaiting(): Promise<void>,
 *   addEventListener(type: string, listener: (event: WorkerEvent) => void): void }}
 */
const worker = /** @type {any} */ (self);

const scope = worker.registration.scope;
const prefix = `gaplab ${scope} `;
const current = prefix + RELEASE;
const fixedNames = ["./", "gaplab.js"];
const fetchedOnFirstUse = [READERS_WASM, WORKBOOK_WASM];

async function install() {
  const cache = await caches.open(current);
  try {
    await cache.addAll([...RELEASE_FILES, ...fixedNames.map((name) => new Request(name, { cache: "reload" }))]);
    for (const name of fixedNames) {
      if (!(await (await cache.match(name))?.text())?.includes(RELEASE)) throw new Error("the host is between two releases");
    }
  } catch (error) {
    await caches.delete(current);
    throw error;
  }
  await worker.skipWaiting();
}

async function activate() {
  // The release before this one stays, for tabs that still run it.
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function answer(request, name) {
  const cache = await caches.open(current);
  if (fixedNames.includes(name)) {
    const fresh = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(5000) }).catch(() => undefined);
    return fresh && fresh.status < 400 ? fresh : ((await cache.match(name)) ?? Response.error());
  }
  const kept = await caches.match(request);
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && fetchedOnFirstUse.includes(name)) await cache.put(request, response.clone());
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const name = (origin + pathname).slice(scope.length).replace(/^(index\.html)?$/, "./");
  event.respondWith(answer(event.request, name));
});
