// Workers and WebAssembly modules, in a browser or under Node.js.
import { compile, underNode } from "./wasm.js";

/** @typedef {{ type: string, body?: any, memory?: number }} Message */

/** The number of cores that workers can use. */
export const cores = underNode ? (await import("node:os")).availableParallelism() : navigator.hardwareConcurrency || 2;

/** @type {Promise<WebAssembly.Module> | undefined} */
let main;

/**
 * Compiles the main module once, for the page and every worker.
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<WebAssembly.Module>}
 */
export function mainModule(onProgress) {
  main ??= compile(MAIN_WASM, (bytes) => onProgress?.(bytes / MAIN_WASM_BYTES)).catch((error) => {
    main = undefined;
    throw error;
  });
  return main;
}

const NodeWorker = underNode ? (await import("node:worker_threads")).Worker : undefined;

/** A worker that runs one Go module. */
export class Thread {
  /** @type {(message: Message) => void} */
  listener = () => {};
  ended = false;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    const url = new URL(WORKER_SCRIPT, import.meta.url);
    /** @param {Message} message */
    const receive = (message) => {
      if (this.ended) return;
      if (message.type === "crash") this.end();
      this.listener(message);
    };
    if (NodeWorker) {
      this.worker = new NodeWorker(url).on("message", receive).on("error", () => receive({ type: "crash" }));
    } else {
      this.worker = new Worker(url, { type: "module" });
      this.worker.onmessage = (event) => receive(event.data);
      this.worker.onerror = () => receive({ type: "crash" });
    }
    this.send({ type: "start", module });
  }

  /** @param {object} message */
  send(message) {
    this.worker.postMessage(message);
  }

  /**
   * An idle worker must not keep Node.js from exiting.
   * @param {boolean} idle
   */
  setIdle(idle) {
    if (!("unref" in this.worker)) return;
    if (idle) this.worker.unref();
    else this.worker.ref();
  }

  end() {
    this.ended = true;
    this.worker.terminate();
  }
}
