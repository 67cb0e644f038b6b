// Keeps a text that was entered before Go could save it, so that an impatient reload does not lose it.
import { store } from "./storage.js";
import { folder, isReturn } from "./visit.js";

/** It must not look like a key of site/library, which would count as saved work. */
const KEY = `gaplab-draft ${folder}`;
const BOX = "textarea[aria-label=Instance]";

const tab = store(() => sessionStorage);

/**
 * Puts the last visit's text back, as if it had just been pasted, and keeps any further one.
 * @param {AbortSignal} signal Ends the keeping.
 */
export function resumeDraft(signal) {
  const box = /** @type {HTMLTextAreaElement | null} */ (document.querySelector(BOX));
  if (!box) return;
  const keep = () => tab.set(KEY, box.value);
  const draft = isReturn ? tab.get(KEY) : "";
  if (box.value !== box.defaultValue && box.value !== draft) {
    keep();
  } else if (draft) {
    box.value = draft;
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
  box.addEventListener("input", keep, { signal });
}

export const dropDraft = () => tab.remove(KEY);
