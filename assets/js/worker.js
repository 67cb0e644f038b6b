// Runs a Go module in a worker, and passes messages both ways.
import "go-runtime";
import { readersFrom } from "./readers.js";

const port = typeof postMessage === "undefined" ? (await import("node:worker_threads")).parentPort : undefined;

/** @type {WebAssembly.Memory | undefined} */
let memory;

/** @type {() => void} */
let resume = () => {};
const resumeChannel = port ? undefined : new MessageChannel();
if (resumeChannel) resumeChannel.port1.onmessage = () => resume();

/** @typedef {{ type: string, module: WebAssembly.Module, error?: string }} Order */

/** @type {(answer: Order) => void} */
let receiveReaders = () => {};

/**
 * A worker fetches nothing, since it may have been started from a copy in memory.
 * @returns {Promise<WebAssembly.Module>}
 */
const askForReaders = () =>
  new Promise((resolve, reject) => {
    receiveReaders = ({ module, error }) => (error ? reject(new Error(error)) : resolve(module));
    host.send("need-readers");
  });

const host = {
  readers: readersFrom(askForReaders),
  /**
   * Go replaces this.
   * @type {(message: object) => void}
   */
  receive: () => {},
  /**
   * @param {string} type
   * @param {unknown} [body]
   */
  send(type, body) {
    const message = { type, body, memory: memory?.buffer.byteLength };
    if (port) port.postMessage(message);
    else postMessage(message);
  },
  /**
   * Lets waiting messages in. A timer would do, but browsers slow timers down.
   * @returns {Promise<void>}
   */
  pause: () =>
    new Promise((resolve) => {
      resume = resolve;
      if (resumeChannel) resumeChannel.port2.postMessage(0);
      else setImmediate(resolve);
    }),
};
Object.assign(globalThis, { gaplabWorker: host });

const crash = () => host.send("crash");

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
  // The program never ends of its own accord.
  go.run(instance).then(crash, crash);
}

/** @type {Promise<void>} */
let queue = Promise.resolve();

/** @param {Order} message */
function receive(message) {
  if (message.type === "readers") receiveReaders(message);
  else queue = queue.then(() => (message.type === "start" ? start(message.module) : host.receive(message))).catch(crash);
}

if (port) {
  port.on("message", receive);
} else {
  addEventListener("message", (event) => receive(event.data));
  addEventListener("unhandledrejection", crash);
}
