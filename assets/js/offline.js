// The page's part in offline use. It stores what it has downloaded, so that the service worker need not fetch it again.
// Going without offline use is no reason to fail, and even naming these interfaces throws in a sandboxed frame.
import { currentCache, ownCaches } from "./caches.js";

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * @param {() => Promise<unknown>} step
 * @returns {Promise<unknown>}
 */
function inTurn(step) {
  queue = queue.then(step).catch(() => {});
  return queue;
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function keep(name, content) {
  inTurn(async () => {
    const cache = await caches.open(currentCache);
    if (!(await cache.match(name))) await cache.put(name, new Response(content));
  });
}

/** @param {string} name */
export async function forget(name) {
  await inTurn(async () => {
    for (const cacheName of await ownCaches()) await (await caches.open(cacheName)).delete(name);
  });
}

export function install() {
  inTurn(() => navigator.serviceWorker.register("sw.js"));
}
