// Unpacks the large files, which are compressed with xz so that they are small on any host.
import { XzReadableStream } from "xz-decompress";
import { DamagedFile, unreachable } from "./faults.js";
import { addressOf, fetchFile } from "./fetching.js";

/** What the page wants to hear of the downloads. */
export const watcher = {
  /** @type {(bytes: number) => void} */
  onBytes: () => {},
  /** @type {(name: string, packed: Blob) => void} */
  onWhole: () => {},
  /** @type {(name: string) => Promise<void>} */
  onDamaged: async () => {},
};

/** Unpacking lets a page that is in view draw and answer after this many milliseconds. */
const LONGEST_PAUSE_MS = 30;

/** The smallest module that uses a SIMD instruction, as the knapsack kernel does. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

function checkBrowser() {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is turned off in this browser: allow it for this site (a strict security mode may forbid it), or use another browser");
  }
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new Error("this browser or processor lacks WebAssembly SIMD: update the browser (Safari needs 16.4 or later), or use another device");
  }
}

/** @returns {TransformStream<Uint8Array, Uint8Array>} */
function withBreaks() {
  let lastBreak = performance.now();
  return new TransformStream({
    async transform(chunk, controller) {
      controller.enqueue(chunk);
      if (globalThis.document?.visibilityState !== "visible" || performance.now() - lastBreak < LONGEST_PAUSE_MS) return;
      await new Promise((resolve) => setTimeout(resolve));
      lastBreak = performance.now();
    },
  });
}

/**
 * @param {string} name
 * @param {RequestCache} [cache]
 * @returns {Promise<ArrayBuffer>}
 */
async function unpackOnce(name, cache) {
  const source = /** @type {ReadableStream<Uint8Array<ArrayBuffer>>} */ ((await fetchFile(name, cache)).body).getReader();
  /** @type {BlobPart[]} */
  const chunks = [];
  let isCutOff = false;
  const packed = new ReadableStream({
    async pull(controller) {
      const { value } = await source.read().catch((error) => {
        isCutOff = true;
        throw error;
      });
      if (!value) return controller.close();
      chunks.push(value);
      watcher.onBytes(value.length);
      controller.enqueue(value);
    },
  });
  try {
    const content = await new Response(new XzReadableStream(packed).pipeThrough(withBreaks())).arrayBuffer();
    watcher.onWhole(name, new Blob(chunks));
    return content;
  } catch {
    if (isCutOff) throw unreachable(name);
    await watcher.onDamaged(name);
    throw new DamagedFile(name);
  }
}

/**
 * Unpacks a file as it arrives. A damaged one may have come from a cache, so the host is then asked once more.
 * @param {string} name
 * @returns {Promise<ArrayBuffer>}
 */
export async function unpack(name) {
  checkBrowser();
  return unpackOnce(name).catch((error) => (error instanceof DamagedFile ? unpackOnce(name, "reload") : Promise.reject(error)));
}

/**
 * @param {string} name
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compile(name) {
  const content = await unpack(name);
  return WebAssembly.compile(content);
}

/**
 * Compiles a module that is fetched on first use, when the host may have moved on to another release.
 * That release's module will do if it speaks the same messages, which its name says up to the last hyphen.
 * @param {string} name
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compileLate(name) {
  try {
    return await compile(name);
  } catch (error) {
    const response = await fetch(addressOf("modules.json"), { cache: "no-store" }).catch(() => undefined);
    /** @type {string[] | undefined} */
    const current = await response?.json().catch(() => undefined);
    if (!Array.isArray(current) || current.includes(name)) throw error;
    const successor = current.find((other) => other.startsWith(name.slice(0, name.lastIndexOf("-"))));
    if (!successor) throw new Error("GAP Lab has been updated since this tab was opened: reload the page and try again");
    return compile(successor);
  }
}
