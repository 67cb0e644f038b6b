// A twin is a script that holds a file, for pages that may run scripts but not fetch.
// Each character holds seven bits, which makes it a sixth larger than the file. Base 64 would add a third.

/**
 * Regroups bits. What is left over at the end is dropped.
 * @param {Uint8Array} values
 * @param {number} from The bits in each value.
 * @param {number} to The bits in each value of the outcome.
 */
function regroup(values, from, to) {
  const outcome = new Uint8Array(Math.floor((values.length * from) / to));
  let [held, count, filled] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    held = (held << from) | values[at];
    for (count += from; count >= to; count -= to) outcome[filled++] = (held >> (count - to)) & ((1 << to) - 1);
  }
  return outcome;
}

/**
 * Returns a script that leaves the file's text on its own element, as `twin`.
 * @param {Uint8Array} content
 * @returns {string}
 */
export function writeTwin(content) {
  const padded = new Uint8Array(content.length + 1);
  padded.set(content);
  const text = new TextDecoder().decode(regroup(padded, 8, 7).subarray(0, Math.ceil((content.length * 8) / 7)));
  return `document.currentScript.twin="${text.replace(/["\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1))}"`;
}

/** @param {string} text */
export const readTwin = (text) => regroup(new TextEncoder().encode(text), 7, 8);
