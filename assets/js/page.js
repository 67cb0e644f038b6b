// Starts the page's Go program, and lends it what only JavaScript can do.
import "go-runtime";
import * as charts from "./charts.js";
import { download } from "./download.js";
import { solve, tradeoff } from "./gaplab.js";
import { readers } from "./readers.js";
import { store } from "./storage.js";
import { cores, mainModule, Thread } from "./threads.js";
import { compile } from "./wasm.js";

/** @type {WebAssembly.Module | undefined} */
let workbookModule;

const host = {
  charts,
  cores,
  download,
  readers,
  solve,
  tradeoff,
  sharedStorage: store(() => localStorage),
  tabStorage: store(() => sessionStorage),
  /** @param {string} text */
  async copy(text) {
    await navigator.clipboard.writeText(text);
  },
  /**
   * @param {"read" | "write"} type
   * @param {Uint8Array} data
   * @returns {Promise<Uint8Array>}
   */
  async workbook(type, data) {
    workbookModule ??= await compile(WORKBOOK_WASM);
    const thread = new Thread(workbookModule);
    thread.send({ type, data });
    return new Promise((resolve, reject) => {
      thread.listener = (message) => {
        thread.end();
        if (message.type === "done") resolve(message.body);
        else reject(new Error(message.body ?? "the workbook is too large for this browser: save it as CSV"));
      };
    });
  },
};

/** @param {string} message */
function fail(message) {
  const alert = Object.assign(document.createElement("p"), { className: "error fatal", role: "alert", textContent: message });
  document.querySelector("#loading")?.remove();
  document.body.prepend(alert);
}

async function start() {
  const bar = document.querySelector("progress");
  const go = new Go();
  const instance = await WebAssembly.instantiate(await mainModule((share) => bar?.setAttribute("value", String(share))), go.importObject);
  Object.assign(globalThis, { gaplabPage: host });
  // Going without offline use is no reason to fail.
  navigator.serviceWorker?.register("sw.js").catch(() => {});
  await go.run(instance);
  fail("The page has stopped working. Reload it to get your saved work back.");
}

start().catch((error) => fail(`GAP Lab could not start: ${error.message}.`));
