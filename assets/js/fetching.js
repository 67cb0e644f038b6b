// Gets the files that lie beside this script, in a browser or under Node.js.
import { missing, unreachable } from "./faults.js";
import { readTwin } from "./twin.js";

export const underNode = typeof Worker === "undefined";

/** A page that is opened as a file, or in a sandboxed frame, has no origin. It may run its own scripts, but not fetch its own files. */
const hasNoOrigin = typeof document !== "undefined" && (origin === "null" || location.protocol === "file:");

/** @param {string} name */
export const addressOf = (name) => new URL(name, import.meta.url);

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function fromTwin(name) {
  /** @type {HTMLScriptElement & { twin?: string }} */
  const script = Object.assign(document.createElement("script"), { src: addressOf(`${name}.js`) });
  await new Promise((resolve) => document.head.append(Object.assign(script, { onload: resolve, onerror: resolve })));
  script.remove();
  if (!script.twin) throw unreachable(`${name}.js`);
  return new Response(readTwin(script.twin));
}

/**
 * @param {string} name
 * @param {RequestCache} [cache]
 * @returns {Promise<Response>}
 */
export async function fetchFile(name, cache) {
  const url = addressOf(name);
  if (url.protocol === "file:" && underNode) return new Response(await (await import("node:fs/promises")).readFile(url));
  if (hasNoOrigin) return fromTwin(name);
  const response = await fetch(url, { cache }).catch(() => undefined);
  if (!response) throw unreachable(name);
  if (!response.ok) throw missing(name, response.status);
  return response;
}
