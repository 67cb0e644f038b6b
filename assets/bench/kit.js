// What the benchmarks and the tests of the built site share.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @param {string} path */
export const beside = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

let copies = 0;

/**
 * Loads a copy of the module that has no workers yet.
 * @returns {Promise<typeof import("../js/gaplab.js").solve>}
 */
export async function freshSolver() {
  copies++;
  return (await import(new URL(`../../dist/site/gaplab.js?copy=${copies}`, import.meta.url).href)).solve;
}

export const solve = await freshSolver();

/**
 * Runs the native command.
 * @param {(string | number)[]} args
 * @param {string} [input]
 * @returns {string}
 */
export function gaplab(args, input) {
  return execFileSync(beside("dist/gaplab"), args.map(String), { input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

/**
 * @param {string} type
 * @param {number} agents
 * @param {number} jobs
 * @param {object} [more]
 */
export const recipe = (type, agents, jobs, more) => JSON.stringify({ generate: { type, agents, jobs, seed: 1, ...more } });

/** @typedef {{ name: string, text: string, objective: string, jobs: number, best: number, proved: boolean, highs: number }} Benchmark */

/**
 * Returns the public benchmarks whose names match, each as JSON. There are none without the shared folder.
 * @param {RegExp[]} patterns
 * @returns {Benchmark[]}
 */
export function benchmarks(...patterns) {
  const folder = beside("../shared/instances/");
  if (!existsSync(folder)) return [];
  const rows = readFileSync(`${folder}reference.csv`, "utf8").trim().split(/\r?\n/).slice(1);
  return rows
    .map((row) => row.split(","))
    .filter(([name, , , objective]) => patterns.every((pattern) => pattern.test(name)) && !(name.startsWith("gap") && objective === "min-cost"))
    .map(([name, file, number, objective, , jobs, best, proved, highs]) => ({
      ...{ name, objective, jobs: Number(jobs), best: Number(best), proved: proved === "1", highs: Number(highs) },
      text: gaplab(["convert", folder + file, "--instance", number, "--objective", objective]),
    }));
}

/**
 * Returns how much worse a value is than a reference, in per cent. No value counts as infinitely worse.
 * @param {number | null} value
 * @param {{ best: number, objective: string }} reference
 */
export function deviation(value, { best, objective }) {
  if (value === null) return Number.POSITIVE_INFINITY;
  return ((objective === "max-profit" ? -100 : 100) * (value - best)) / Math.abs(best) + 0;
}

/** @param {number[]} values */
export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;

/** @param {number} value */
export const percent = (value) => `${value.toFixed(3)}%`;

/** @param {import("../js/gaplab.js").Result} result */
export const megabytes = (result) => Math.round((result.memory ?? 0) / 2 ** 20);

/**
 * @template T
 * @param {() => T | Promise<T>} work
 * @returns {Promise<[T, number]>} What it gave, and the seconds it took.
 */
export async function timed(work) {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

/** @param {(string | number | null)[]} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string[]} cells */
export function header(...cells) {
  console.log();
  row(...cells);
  console.log(`|---${"|--:".repeat(cells.length - 1)}|`);
}

/** @param {string} message */
export function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** @type {any} */
let peer;

async function loadHighs() {
  peer ??= await /** @type {any} */ ((await import("highs")).default)();
  return peer;
}

/** @param {number} value */
const tidy = (value) => Math.round(value * 1e5) / 1e5;

/**
 * Returns the optimum of an MPS file by HiGHS, or null if it has none.
 * @param {string} data
 * @returns {Promise<number | null>}
 */
export async function solveMpsWithHighs(data) {
  const model = (await loadHighs()).createModel({ format: "mps", data });
  model.options.set({ mip_rel_gap: 0, output_flag: false });
  model.run();
  const optimum = model.getModelStatus() === peer.constants.modelStatus.optimal ? tidy(model.getObjectiveValue()) : null;
  model.dispose();
  return optimum;
}

/**
 * Solves an LP file with HiGHS, to a zero gap.
 * @param {string} model
 * @param {number} seconds
 * @returns {Promise<{ objective: number | null, status: string }>}
 */
export async function solveWithHighs(model, seconds) {
  const { Status, ObjectiveValue } = (await loadHighs()).solve(model, { time_limit: seconds, mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false });
  const found = Status !== "Infeasible" && Number.isFinite(ObjectiveValue);
  return { objective: found ? tidy(ObjectiveValue) : null, status: Status.toLowerCase() };
}
