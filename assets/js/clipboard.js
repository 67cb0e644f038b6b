/**
 * The older way to copy, which needs no permission and no HTTPS.
 * @param {string} text
 * @returns {boolean}
 */
function copyBySelecting(text) {
  const focused = /** @type {HTMLElement | null} */ (document.activeElement);
  const box = Object.assign(document.createElement("textarea"), { className: "unseen", readOnly: true, value: text });
  document.body.append(box);
  box.focus({ preventScroll: true });
  box.setSelectionRange(0, text.length);
  const isCopied = document.execCommand("copy");
  box.remove();
  focused?.focus({ preventScroll: true });
  return isCopied;
}

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!copyBySelecting(text)) throw error;
  }
}
