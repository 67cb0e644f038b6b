// Gets the files that lie beside this script, in a browser or under Node.js.
import { missing, unreachable } from "./faults.js";

export const underNode = typeof Worker === "undefined";

/** A page that is opened as a file, or in a sandboxed frame, has no origin. It may run its own scripts, but not fetch its own files. */
const hasNoOrigin = typeof document !== "undefined" && (origin === "null" || location.protocol === "file:");

/** @param {string} name */
export const addressOf = (name) => new URL(name, import.meta.url);

/**
 * Gets a file from its twin, a script that holds it in base 64.
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function fromTwin(name) {
  /** @type {HTMLScriptElement & { base64?: string }} */
  const script = Object.assign(document.createElement("script"), { src: addressOf(`${name}.js`) });
  await new Promise((resolve) => document.head.append(Object.assign(script, { onload: resolve, onerror: resolve })));
  script.remove();
  if (!script.base64) throw unreachable(`${name}.js`);
  const text = atob(script.base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(bytes);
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
