// Starts the readers of code and models on first use, and runs them in this thread.
import "go-runtime";

/** @typedef {{ data?: Uint8Array, error?: string }} Cut */

/** @type {{ cut?: (text: string) => Cut | undefined }} */
const host = {};

/** @type {Promise<void> | undefined} */
let loading;

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  Object.assign(globalThis, { gaplabReaders: host });
  // The program sets host.cut before it first waits, and ends only if it crashes.
  go.run(instance).then(forget, forget);
}

function forget() {
  host.cut = undefined;
  loading = undefined;
}

/** @param {() => Promise<WebAssembly.Module>} getModule */
export const readersFrom = (getModule) => ({
  isLoaded: () => host.cut !== undefined,
  /** @returns {Promise<void>} */
  load() {
    loading ??= getModule()
      .then(start)
      .catch((error) => {
        forget();
        throw error;
      });
    return loading;
  },
  /**
   * @param {string} text
   * @returns {Cut}
   */
  cut: (text) => host.cut?.(text) ?? { error: "the text is too large for this browser: save its data as CSV" },
});
