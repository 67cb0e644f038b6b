// The caches that hold this copy of the site for offline use, one for each release. Others on the origin are left alone.

const prefix = `gaplab ${new URL(".", location.href)} `;

export const currentCache = prefix + RELEASE;

/** Returns the names of the caches, oldest first. */
export const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(prefix));

/**
 * @param {RequestInfo} request
 * @returns {Promise<Response | undefined>}
 */
export async function findKept(request) {
  for (const cacheName of await ownCaches()) {
    const kept = await caches.match(request, { cacheName, ignoreVary: true });
    if (kept) return kept;
  }
}
