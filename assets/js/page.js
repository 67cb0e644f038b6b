// Starts the page's Go program, and lends it what only JavaScript can do.
import "go-runtime";
import { awake } from "./awake.js";
import { copy } from "./clipboard.js";
import { download } from "./download.js";
import { solve, tradeoff } from "./gaplab.js";
import { runScript } from "./inline-script.js";
import * as offline from "./offline.js";
import { unpack, watcher } from "./packed.js";
import { readersFrom } from "./readers.js";
import { store } from "./storage.js";
import { cores, mainModule, readersModule, Thread, workbookModule } from "./threads.js";

const opening = gaplabOpening;

/** A timer of no delay would go before those that are overdue. */
const BREATH_MS = 10;

const host = {
  copy,
  cores,
  download,
  /** Lets the browser have the thread. A sleep in Go may be over before Go lets go of it. */
  nextTask: () => new Promise((resolve) => setTimeout(resolve, BREATH_MS)),
  opening,
  readers: readersFrom(readersModule),
  solve: awake(solve),
  tradeoff: awake(tradeoff),
  sharedStorage: store(() => localStorage),
  tabStorage: store(() => sessionStorage),
  /**
   * @param {"read" | "write"} type
   * @param {Uint8Array} data
   * @returns {Promise<Uint8Array>}
   */
  async workbook(type, data) {
    const thread = new Thread(await workbookModule());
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

function watchDownloads() {
  let received = 0;
  watcher.onBytes = (bytes) => {
    received += bytes;
    opening.showProgress(received / OPENING_BYTES);
  };
  watcher.onWhole = offline.keep;
  watcher.onDamaged = offline.forget;
}

/** @param {ArrayBuffer} script */
function startCharts(script) {
  runScript(new TextDecoder().decode(script));
  const options = EXAMPLE_CHARTS[document.documentElement.className];
  for (const element of document.querySelectorAll("div")) {
    if (element.dataset.chart) gaplabCharts.draw(element, options[Number(element.dataset.chart)]);
  }
}

async function start() {
  watchDownloads();
  // The charts come first: they are small, and complete the example.
  const script = await unpack(CHARTS_SCRIPT);
  const module = mainModule();
  startCharts(script);
  const go = new Go();
  const instance = await WebAssembly.instantiate(await module, go.importObject);
  Object.assign(globalThis, { gaplabPage: { ...host, charts: gaplabCharts } });
  offline.install();
  await go.run(instance);
  opening.alert("The page has stopped working. Reload it to get your saved work back.");
}

opening.hasScript = true;
start().catch(opening.fail);
