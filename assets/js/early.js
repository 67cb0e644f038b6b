// Keeps what the user does to the example in index.html, and does it again once the page is live.
// An element's data-on names the events that it will handle: see site/prerender.

/**
 * @typedef {object} Action
 * @property {string} type
 * @property {HTMLElement} target
 * @property {string} name The target's name, by which to find it if the page has changed by then.
 * @property {object} [details] What Go reads from the event.
 * @property {object} [state] What the event left in its control.
 * @property {boolean} [hasFiles]
 */

/** @type {Action[]} */
const actions = [];

/**
 * The controls in which all the text was once replaced.
 * @type {WeakSet<Element>}
 */
const replaced = new WeakSet();

const TEXT_BOX = "textarea, input[type=text], input[type=search]";
const POLL_MS = 10;

/** @param {Element} element */
export const nameOf = (element) => (element.getAttribute("aria-label") ?? (element.closest("label") ?? element).textContent ?? "").trim();

/**
 * @param {Element} target
 * @param {string} type
 * @returns {HTMLElement | null}
 */
const handlerOf = (target, type) => target.closest(`[data-on~=${type}]`);

/**
 * The outermost element hears of all keys, and has a use for only a few.
 * @param {Element} target
 */
const hasOwnKeys = (target) => target.closest("#app > * [data-on~=keydown]") !== null;

/** @param {DragEvent} event */
const carriesFiles = (event) => event.dataTransfer?.types.includes("Files");

/** @typedef {Partial<Action> & { outdatesResult?: boolean }} Note */

/**
 * @param {Event} event
 * @param {HTMLInputElement} control
 * @returns {Note | undefined}
 */
function noteEntry({ type }, control) {
  if (control.type === "file") return type === "change" ? { hasFiles: true, outdatesResult: true } : undefined;
  if (!handlerOf(control, type)) return;
  return {
    state: control.type === "checkbox" ? { checked: control.checked } : { value: control.value },
    details: { replacedAll: replaced.has(control) },
    outdatesResult: nameOf(control) !== "Algorithm" && Boolean((control.closest("section") ?? document).querySelector("textarea[aria-label=Instance]")),
  };
}

/**
 * For each type of event, what to keep of one, if anything.
 * @type {Record<string, (event: any, target: any) => Note | undefined>}
 */
const notes = {
  input: noteEntry,
  change: noteEntry,
  beforeinput(_, box) {
    if (box.selectionStart === 0 && box.selectionEnd === box.value.length) replaced.add(box);
    return undefined;
  },
  click(event, clicked) {
    const target = handlerOf(clicked, "click") ?? (event.ctrlKey || event.metaKey ? null : clicked.closest('a[href^="#"]'));
    if (!target) return;
    event.preventDefault();
    target.setAttribute("data-waiting", "");
    return { target, outdatesResult: target.matches("button") && nameOf(target) === "Solve" };
  },
  keydown({ key, ctrlKey, metaKey, shiftKey }, target) {
    const solves = key === "Enter" && (ctrlKey || metaKey);
    if (solves || key === "Escape" || hasOwnKeys(target)) return { details: { key, ctrlKey, metaKey, shiftKey }, outdatesResult: solves };
  },
  paste(event, target) {
    // In a text box, the input that follows says all.
    if (target.matches(TEXT_BOX) || !handlerOf(target, "paste")) return;
    const text = event.clipboardData.getData("text/plain");
    return { details: { clipboardData: { getData: () => text } }, outdatesResult: true };
  },
  dragover(event) {
    if (carriesFiles(event)) event.preventDefault();
    return undefined;
  },
  drop(event) {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    const dataTransfer = { types: ["Files"], files: [...event.dataTransfer.files] };
    return { target: document.body, details: { dataTransfer }, hasFiles: true, outdatesResult: true };
  },
};

/**
 * @param {(outdatesResult: boolean) => void} onAction
 * @param {AbortSignal} signal Ends the recording.
 */
export function record(onAction, signal) {
  for (const [type, noteOf] of Object.entries(notes)) {
    /** @param {Event} event */
    const listener = (event) => {
      const note = noteOf(event, event.target);
      if (!note) return;
      const target = note.target ?? /** @type {HTMLElement} */ (event.target);
      const last = actions[actions.length - 1];
      // Only the last state of a control counts, and a second click is impatience, which must not undo the first.
      if (last?.target === target && last.type === type && (note.state || type === "click")) actions.pop();
      actions.push({ ...note, type, target, name: nameOf(target) });
      onAction(Boolean(note.outdatesResult));
    };
    addEventListener(type, listener, { capture: true, signal });
  }
}

/**
 * An earlier action may have removed an element, or put it to another use.
 * @param {Action} action
 * @returns {HTMLElement | undefined}
 */
function findTarget({ type, target, name }) {
  if (target === document.body || (target.isConnected && nameOf(target) === name)) return target;
  const namesakes = [...document.getElementsByTagName(target.localName)].filter((other) => nameOf(other) === name);
  if (namesakes.length === 1) return /** @type {HTMLElement} */ (namesakes[0]);
  return type === "keydown" ? document.body : undefined;
}

/** @param {Action} action */
function repeat(action) {
  const target = findTarget(action);
  if (!target) return;
  if (action.type === "click") target.click();
  else Object.assign(target, action.state).dispatchEvent(Object.assign(new Event(action.type, { bubbles: true, cancelable: true }), action.details));
}

/** Returns a function that puts the caret back, if its box then has the text that it has now. */
function holdCaret() {
  const box = /** @type {HTMLTextAreaElement} */ (document.activeElement);
  if (!box?.matches(TEXT_BOX)) return () => {};
  const { value, selectionStart, selectionEnd, selectionDirection } = box;
  return () => {
    if (box.value === value) box.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
  };
}

/** @param {() => boolean} isReading Whether Go is busy with files, for which the next action must wait. */
export async function replay(isReading) {
  const restoreCaret = holdCaret();
  for (const action of actions.splice(0)) {
    repeat(action);
    while (action.hasFiles && isReading()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  restoreCaret();
}
