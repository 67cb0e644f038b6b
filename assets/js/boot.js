// The script inside index.html. It runs before anything is drawn, and fetches the page's own.
import { missing, unreachable } from "./faults.js";
import { runScript } from "./inline-script.js";
import { begin, opening, parsed } from "./opening.js";

function checkScript() {
  if (opening.hasScript) return;
  throw new Error(`the file ${PAGE_SCRIPT} is damaged, or this browser is too old: reload the page, or use a browser from 2023 or later`);
}

/** It is no module, since a page without an origin cannot load one. */
const loadAsScript = () =>
  new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("script"), { src: PAGE_SCRIPT, onload, onerror })));

/** A host may serve scripts as text, and forbid running text. Otherwise this finds out why the script did not load. */
async function loadAsText() {
  const response = await fetch(PAGE_SCRIPT).catch(() => undefined);
  if (!response) throw unreachable(PAGE_SCRIPT);
  if (!response.ok) throw missing(PAGE_SCRIPT, response.status);
  runScript(await response.text());
}

Object.assign(window, { gaplabOpening: opening });
begin();
// The example has the line to itself until it is there.
parsed.then(loadAsScript).catch(loadAsText).then(checkScript).catch(opening.fail);
