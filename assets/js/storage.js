// The browser's stores, for Go. Even naming one throws where storage is off, as in a sandboxed frame.

/**
 * @template T
 * @param {() => T} action
 * @param {T} fallback
 * @returns {T}
 */
function attempt(action, fallback) {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/**
 * @typedef {object} Store
 * @property {(key: string) => string} get Gives "" where there is nothing.
 * @property {(key: string, value: string) => "stored" | "full" | "off"} set
 * @property {(key: string) => void} remove
 * @property {() => string[]} keys
 */

/**
 * @param {() => Storage} storage
 * @returns {Store}
 */
export function store(storage) {
  return {
    get: (key) => attempt(() => storage().getItem(key) ?? "", ""),
    set(key, value) {
      try {
        storage().setItem(key, value);
        return "stored";
      } catch (error) {
        const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
        return isFull ? "full" : "off";
      }
    },
    remove: (key) => attempt(() => storage().removeItem(key), undefined),
    keys: () => attempt(() => Object.keys(storage()), []),
  };
}
