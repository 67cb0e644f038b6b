// Browsers freeze or discard a hidden tab, but spare one that holds a Web Lock.

/** The lock outlasts the work by this many milliseconds, which bridges the gaps between the runs of a study. */
const LINGER_MS = 1000;

let working = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
/** @type {((value?: unknown) => void) | undefined} */
let unlock;

function begin() {
  working++;
  clearTimeout(timer);
  if (unlock) return;
  const done = new Promise((resolve) => {
    unlock = resolve;
  });
  // There are no locks over plain HTTP, and a sandboxed frame is refused one.
  navigator.locks?.request("gaplab is solving", { mode: "shared" }, () => done).catch(() => {});
}

function end() {
  if (--working > 0) return;
  timer = setTimeout(() => {
    unlock?.();
    unlock = undefined;
  }, LINGER_MS);
}

/**
 * Returns a function that does the same, and keeps the tab awake meanwhile.
 * @template {unknown[]} Args
 * @template T
 * @param {(...args: Args) => Promise<T>} work
 * @returns {(...args: Args) => Promise<T>}
 */
export function awake(work) {
  return (...args) => {
    begin();
    return work(...args).finally(end);
  };
}
