/**
 * Runs a script's text. The content security policy allows that for the release's own scripts only, by their hashes.
 * @param {string} text
 */
export function runScript(text) {
  const script = Object.assign(document.createElement("script"), { text });
  document.head.append(script);
  script.remove();
}
