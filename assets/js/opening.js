// The page from its first paint until Go takes over. The root's data-opening says what it shows: see opening.css.
import { dropDraft, resumeDraft } from "./draft.js";
import { nameOf, record, replay } from "./early.js";
import { isDark, isLarge, otherThanExample, pageClass } from "./visit.js";

const root = document.documentElement;

/** @param {string} id */
const byId = (id) => document.getElementById(id);

/** @type {Promise<unknown>} */
export const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

/** Nobody should take the example for their link or their work, so it is hidden at once and removed as soon as it can be. */
async function chooseContent() {
  const other = otherThanExample();
  if (!other) return;
  root.dataset.opening = "blank";
  await parsed;
  byId("app")?.replaceChildren();
  byId("awaited")?.replaceChildren(other);
}

function setToggles() {
  /** @type {Record<string, boolean>} */
  const pressed = { Dark: isDark(), "Large type": isLarge };
  for (const toggle of document.querySelectorAll("[aria-pressed]")) {
    if (pressed[nameOf(toggle)]) toggle.setAttribute("aria-pressed", "true");
  }
}

/** @param {string} text */
function replaceResult(text) {
  root.dataset.outdated = "";
  const words = Object.assign(document.createElement("p"), { className: "words awaited", textContent: text });
  document.querySelector("[role=status][aria-label=Result]")?.replaceChildren(words);
}

/** @param {boolean} outdatesResult */
function acknowledge(outdatesResult) {
  byId("loading")?.replaceChildren("Still loading. What you do now is kept.");
  if (outdatesResult) replaceResult("Waiting for the solver to load…");
}

const listening = new AbortController();

function removeScaffolding() {
  listening.abort();
  byId("opening")?.remove();
  delete root.dataset.opening;
}

export function begin() {
  root.className = pageClass();
  root.dataset.opening = "example";
  chooseContent();
  addEventListener("hashchange", chooseContent, { signal: listening.signal });
  record(acknowledge, listening.signal);
  parsed.then(setToggles).then(() => opening.showsExample() && resumeDraft(listening.signal));
}

/** What the page's script and Go call. */
export const opening = {
  hasScript: false,
  showsExample: () => root.dataset.opening === "example",
  /** @param {number} share */
  showProgress: (share) => byId("arrival")?.setAttribute("value", String(share)),
  /**
   * Follows Go's first render.
   * @param {() => boolean} isReading Whether Go is busy with files.
   */
  async finish(isReading) {
    if (opening.showsExample()) dropDraft();
    removeScaffolding();
    await replay(isReading);
    delete root.dataset.outdated;
  },
  /** @param {string} message */
  alert(message) {
    const alert = Object.assign(document.createElement("p"), { className: "error fatal", textContent: message });
    alert.setAttribute("role", "alert");
    document.body.prepend(alert);
    scrollTo(0, 0);
  },
  /**
   * What the user has typed stays in view, to be copied.
   * @param {Error} error
   */
  fail(error) {
    removeScaffolding();
    if (byId("app")?.firstChild) replaceResult("No result: the solver did not load.");
    for (const button of document.querySelectorAll("button")) button.disabled = true;
    opening.alert(`GAP Lab could not start, because ${error.message.replace(/\.$/, "")}.`);
  },
};
