// The instances that the default solver meets its peers on: shared files, or generated twins of the same kinds and sizes.
import { existsSync, readFileSync } from "node:fs";
import { beside, gaplab } from "./kit.js";

/** @typedef {{ objective: number | null, proved: boolean, seconds: number }} Outcome */
/** @typedef {{ highs?: Outcome, cpsat?: Outcome }} Peers */

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} text
 * @property {string} lp
 * @property {string} mps
 * @property {number} sign Times this, less is better. The MPS file minimises that product.
 * @property {Peers} recorded Empty for a generated instance.
 */

export const seed = Number(process.env.SEED || 1);

/**
 * Returns the rows of a table with a header and no quotes.
 * @param {string} path
 * @returns {Record<string, string>[]}
 */
export function readTable(path) {
  const lines = readFileSync(path, "utf8").trim().split(/\r?\n/);
  const [titles, ...rows] = lines.map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(titles.map((title, at) => [title, cells[at]])));
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {Peers}
 */
function recordedFor(folder, name) {
  const cells = readTable(`${folder}reference.csv`).find(({ file }) => file === `${name}.json`);
  if (!cells) return {};
  /** @param {string} peer */
  const outcome = (peer) => {
    const [value, proved, seconds] = ["value", "proved", "seconds"].map((t) => cells[`${peer}_${t}`]);
    return { objective: value === "" ? null : Number(value), proved: proved === "1", seconds: Number(seconds) };
  };
  return { highs: outcome("highs"), cpsat: outcome("cpsat") };
}

/**
 * @param {string} name
 * @param {string} text
 * @param {Peers} [recorded]
 * @returns {Case}
 */
export function caseOf(name, text, recorded = {}) {
  const lp = gaplab(["convert", "-", "--to", "lp"], text);
  const mps = gaplab(["convert", "-", "--to", "mps"], text);
  return { name, text, lp, mps, sign: /^Maximize$/m.test(lp) ? -1 : 1, recorded };
}

/**
 * Describes the instances of a suite.
 * @param {string} title Its folder among the shared instances.
 * @param {Record<string, string[]>} sizes By kind.
 * @param {(kind: string, agents: number, jobs: number, seed: number) => string} generate
 */
export function collection(title, sizes, generate) {
  const folder = beside(`../shared/instances/${title}/`);
  /** Whether the instances are the shared files. SEED asks for twins. */
  const usesFiles = !process.env.SEED && existsSync(folder);
  /** @param {string} name As in depots-8x60. */
  const twin = (name) => {
    const [, kind, agents, jobs] = name.match(/^(\w+)-(\d+)x(\d+)$/) ?? [];
    return generate(kind, Number(agents), Number(jobs), seed);
  };
  /** @param {string} name */
  const textOf = (name) => (usesFiles ? readFileSync(`${folder}${name}.json`, "utf8") : twin(name));
  return {
    ...{ kinds: Object.keys(sizes), usesFiles, twin, textOf },
    names: Object.entries(sizes).flatMap(([kind, own]) => own.map((size) => `${kind}-${size}`)),
    /** @param {string} name */
    load: (name) => caseOf(name, textOf(name), usesFiles ? recordedFor(folder, name) : {}),
  };
}
