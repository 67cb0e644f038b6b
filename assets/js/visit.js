// What the address and the browser's storage say of a visit, before Go can read them. See site/display and site/library.
import { store } from "./storage.js";

const THEME_KEY = "gaplab.theme";
const VERSION_1_KEY = "gaplab.work";

const flags = new URLSearchParams(location.search);
const shared = store(() => localStorage);

/**
 * The tab's storage may be read this early only on a return to the page. After other navigations Chromium may still be
 * saving the page before, in another process, and may keep the copy that was read here for good.
 */
export const isReturn = ["reload", "back_forward"].includes(/** @type {PerformanceNavigationTiming} */ (performance.getEntriesByType("navigation")[0])?.type);

export const isLarge = flags.has("present");

export function isDark() {
  const theme = flags.get("theme") || shared.get(THEME_KEY);
  return theme === "dark" || (theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
}

export const pageClass = () => `${isDark() ? "dark" : "light"}${isLarge ? " large" : ""}${flags.has("embed") ? " embedded" : ""}`;

export const folder = location.pathname.replace(/[^/]*$/, "");

/** @param {string} key */
const isOwnKey = (key) => key === VERSION_1_KEY || (key.startsWith("gaplab.") && key.includes(` ${folder} `));

/**
 * A tab notes "null" where it has nothing open.
 * @param {import("./storage.js").Store} storage
 */
const holdsWork = (storage) => storage.keys().some((key) => isOwnKey(key) && storage.get(key) !== "null");

/** Says what is being opened, or gives "" if that is sure to be the example as index.html has it. */
export function otherThanExample() {
  if (!/^(#(solve)?)?$/.test(location.hash)) return /^#(compare|learn)\b/.test(location.hash) ? "Opening GAP Lab…" : "Opening the link…";
  if (flags.has("embed") || flags.has("hide")) return "Opening GAP Lab…";
  return holdsWork(shared) || (isReturn && holdsWork(store(() => sessionStorage))) ? "Opening your work…" : "";
}
