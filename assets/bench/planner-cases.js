// The instances of the planner suite: the shared files, or generated twins of the same kinds and sizes.
import { existsSync, readFileSync } from "node:fs";
import { beside, gaplab, recipe } from "./kit.js";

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

const FOLDER = beside("../shared/instances/planner/");

const SIZES = {
  depots: ["8x60", "25x400"],
  wages: ["8x40", "40x250"],
  groups: ["12x80", "60x500"],
  teaching: ["12x40", "70x240"],
  knapsacks: ["5x40", "20x200"],
  hosts: ["6x50", "30x300"],
  vans: ["5x50", "15x200"],
  bigm: ["15x60", "50x400"],
  identical: ["8x30", "25x100"],
  speeds: ["6x40", "20x200"],
  chores: ["10x40", "40x200"],
  triplets: ["8x24", "20x60"],
  overbooked: ["8x50", "40x300"],
};

export const NAMES = Object.entries(SIZES).flatMap(([kind, sizes]) => sizes.map((size) => `${kind}-${size}`));

/** Whether the instances are the shared files. SEED asks for twins. */
export const usesFiles = !process.env.SEED && existsSync(FOLDER);
export const seed = Number(process.env.SEED || 1);

/** @param {string} name As in depots-8x60. */
export function twin(name) {
  const [, kind, agents, jobs] = name.match(/^(\w+)-(\d+)x(\d+)$/) ?? [];
  return recipe(kind, Number(agents), Number(jobs), { seed });
}

/** @param {string} name */
export const textOf = (name) => (usesFiles ? readFileSync(`${FOLDER}${name}.json`, "utf8") : twin(name));

/**
 * @param {string} name
 * @returns {Peers}
 */
function recordedFor(name) {
  const lines = readFileSync(`${FOLDER}reference.csv`, "utf8").trim().split(/\r?\n/);
  const [titles, ...rows] = lines.map((line) => line.split(","));
  const cells = rows.find(([file]) => file === `${name}.json`);
  if (!cells) return {};
  /** @param {string} peer */
  const outcome = (peer) => {
    const [value, proved, seconds] = ["value", "proved", "seconds"].map((t) => cells[titles.indexOf(`${peer}_${t}`)]);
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

/** @param {string} name */
export const loadCase = (name) => caseOf(name, textOf(name), usesFiles ? recordedFor(name) : {});
