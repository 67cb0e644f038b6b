// Workers and WebAssembly modules, in a browser or under Node.js.
import { addressOf, fetchFile, underNode } from "./fetching.js";
import { compile, compileLate } from "./packed.js";

/** @typedef {{ type: string, body?: any, memory?: number }} Message */

/** The number of cores that workers can use. */
export const cores = underNode ? (await import("node:os")).availableParallelism() : navigator.hardwareConcurrency || 2;

/**
 * Returns a function that does some work once, or again after a failure.
 * @template T
 * @param {() => Promise<T>} work
 * @returns {() => Promise<T>}
 */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let outcome;
  return () => {
    outcome ??= work().catch((error) => {
      outcome = undefined;
      throw error;
    });
    return outcome;
  };
}

/** @type {URL | string} */
let workerAddress = addressOf(WORKER_SCRIPT);

/** Browsers start a worker only from the page's own origin, and only from what is served as a script. A copy in memory is both. */
async function findWorkerScript() {
  if (underNode) return;
  const response = await fetchFile(WORKER_SCRIPT);
  const text = await response.text();
  if (response.type === "basic" && response.headers.get("Content-Type")?.includes("javascript")) return;
  workerAddress = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

/** Each module is compiled once, for the page and every worker. */
export const mainModule = once(async () => (await Promise.all([compile(MAIN_WASM), findWorkerScript()]))[0]);
export const readersModule = once(() => compileLate(READERS_WASM));
export const workbookModule = once(() => compileLate(WORKBOOK_WASM));

const NodeWorker = underNode ? (await import("node:worker_threads")).Worker : undefined;

/** A worker that runs one Go module. */
export class Thread {
  /** @type {(message: Message) => void} */
  listener = () => {};
  ended = false;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    /** @param {Message} message */
    const receive = (message) => {
      if (this.ended) return;
      if (message.type === "crash") this.end();
      if (message.type === "need-readers") this.sendReaders();
      else this.listener(message);
    };
    if (NodeWorker) {
      this.worker = new NodeWorker(workerAddress).on("message", receive).on("error", () => receive({ type: "crash" }));
    } else {
      this.worker = new Worker(workerAddress);
      this.worker.onmessage = (event) => receive(event.data);
      this.worker.onerror = () => receive({ type: "crash" });
    }
    this.send({ type: "start", module });
  }

  sendReaders() {
    readersModule().then(
      (module) => this.send({ type: "readers", module }),
      (error) => this.send({ type: "readers", error: error.message }),
    );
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
