// The default solver on planners' data, against the better of HiGHS and CP-SAT: 10 s a run, one after another.
// PEERS=recorded takes the peers' figures from reference.csv. SEED=2 runs generated twins instead of the files.
import { deviation, freshSolver, header, megabytes, percent, recipe, row, solve } from "./kit.js";
import { caseOf, loadCase, NAMES, seed, textOf, twin, usesFiles } from "./planner-cases.js";
import { relaxation, startPeers } from "./planner-peers.js";

/** @import { Case, Outcome, Peers } from "./planner-cases.js" */
/** @import { Result } from "../js/gaplab.js" */
/** @typedef {Outcome & { bound: number | null }} Standing */
/** @typedef {Case & { linear: number | null, ours: Record<number, Standing>, peers: Peers }} Race */

const GLANCE = 0.2;
const SECONDS = 10;
const MARKS = [1, 3];
/** A run may pass its limit by this many seconds, as it takes a moment to notice. */
const GRACE = 0.05;
/** Values this close are equal: the relaxation is solved in floating point. */
const TOLERANCE = 1e-4;
const WARM_UP_SECONDS = 0.3;
/** Each with ten times the pairs of the second. */
const TENFOLD = [
  ["depots-80x1250", "depots-25x400"],
  ["knapsacks-60x670", "knapsacks-20x200"],
];

/** @param {Result} result */
const isProved = ({ status }) => status === "optimal" || status === "infeasible";

/**
 * Runs the default solver, and returns what tells how it stood after so many seconds on the caller's clock.
 * @param {string} text
 * @param {number} limit
 * @returns {Promise<(seconds: number) => Standing>}
 */
async function follow(text, limit) {
  /** @type {Standing} */
  const nothing = { objective: null, bound: null, proved: false, seconds: 0 };
  /** @type {Standing[]} */
  const history = [];
  const start = performance.now();
  /** @param {Result} result */
  const note = (result) => {
    const seconds = (performance.now() - start) / 1000;
    history.push({ objective: result.objective, bound: result.bound, proved: isProved(result), seconds });
  };
  note(await solve(text, { seconds: limit, workers: 1, onProgress: note }));
  return (seconds) => history.findLast((standing) => standing.seconds <= seconds) ?? nothing;
}

/**
 * Progress comes ten times a second, which is too coarse for the first mark, so that has a run of its own.
 * @param {string} text
 */
async function runOurs(text) {
  const glance = await follow(text, GLANCE);
  const full = await follow(text, SECONDS);
  /** @type {Race["ours"]} */
  const standings = { [GLANCE]: glance(GLANCE + GRACE), [SECONDS]: full(Infinity) };
  for (const mark of MARKS) standings[mark] = full(mark);
  return standings;
}

/** @param {Outcome} [outcome] */
function outcomeCells(outcome) {
  if (!outcome) return ["–", "–"];
  return [`${outcome.objective ?? "none"}${outcome.proved ? " proved" : ""}`, outcome.seconds.toFixed(2)];
}

/** @param {Race} race */
function printRace({ name, linear, ours, peers }) {
  const marks = MARKS.map((mark) => outcomeCells(ours[mark])[0]);
  const bounds = [GLANCE, ...MARKS, SECONDS].map((mark) => ours[mark].bound ?? "none");
  const ends = [ours[SECONDS], peers.highs, peers.cpsat].flatMap(outcomeCells);
  row(name, linear ?? "none", ...bounds, ...marks, ...ends);
}

/** @param {Race} race */
const rivals = ({ peers }) => [peers.highs, peers.cpsat].filter((outcome) => outcome !== undefined);

/**
 * @param {Race} race
 * @param {number} mark
 */
function reachesRelaxation({ ours, linear, sign }, mark) {
  const { bound, proved } = ours[mark];
  return proved || (bound !== null && linear !== null && sign * (bound - linear) >= -TOLERANCE);
}

/**
 * @param {Race} race
 * @param {number} mark
 */
function matchesPeers(race, mark) {
  const { objective, proved } = race.ours[mark];
  const values = rivals(race).flatMap((outcome) => outcome.objective ?? []);
  if (objective === null) return proved && values.length === 0;
  return values.every((value) => race.sign * (objective - value) <= TOLERANCE);
}

/**
 * Tells whether a peer found what our bound or proof rules out.
 * @param {Race} race
 */
function isRefuted(race) {
  const values = rivals(race).flatMap((outcome) => outcome.objective ?? []);
  return Object.values(race.ours).some(({ objective, bound, proved }) => {
    if (proved && objective === null) return values.length > 0;
    return bound !== null && values.some((value) => race.sign * (bound - value) > TOLERANCE);
  });
}

/**
 * @param {string} title
 * @param {Race[]} races
 * @param {(race: Race) => boolean} holds
 */
function count(title, races, holds) {
  if (races.length === 0) return;
  const missed = races.filter((race) => !holds(race)).map((race) => race.name);
  row(title, `${races.length - missed.length} of ${races.length}`, missed.join(", ") || "–");
}

/** @param {Race[]} races */
function summarise(races) {
  const [soon, later] = MARKS;
  const contested = races.filter((race) => rivals(race).length > 0);
  const provedByPeer = races.filter((race) => rivals(race).some((outcome) => outcome.proved));
  header("Measure", "Instances", "Not on");
  for (const mark of [GLANCE, later]) {
    count(`Bound at least the relaxation in ${mark} s`, races, (race) => reachesRelaxation(race, mark));
  }
  for (const mark of [soon, later, SECONDS]) {
    count(`A plan in ${mark} s, no worse than the better peer's`, contested, (race) => matchesPeers(race, mark));
  }
  for (const mark of [later, SECONDS]) count(`Proved in ${mark} s`, races, (race) => race.ours[mark].proved);
  count(`Proved in ${later} s, of those that a peer proves`, provedByPeer, (race) => race.ours[later].proved);
  const refuted = races.filter(isRefuted).map((race) => race.name);
  if (refuted.length === 0) return;
  console.log(`\nA peer's plan contradicts our bound or proof on: ${refuted.join(", ")}`);
  process.exitCode = 1;
}

/**
 * @param {string[]} names
 * @param {boolean} runsPeers
 */
async function compare(names, runsPeers) {
  // Starting a process slows down what follows it, so all files are made first.
  const instances = names.map(loadCase);
  const warmUps = ["wages", "hosts", "chores", "teaching"].map((kind) => caseOf(kind, recipe(kind, 6, 24)));
  const runPeers = runsPeers ? await startPeers(warmUps) : undefined;
  for (const kind of new Set(NAMES.map((name) => name.split("-")[0]))) {
    await solve(recipe(kind, 10, 60), { seconds: WARM_UP_SECONDS, workers: 1 });
  }
  const bounds = [`Bound: ${GLANCE} s`, ...MARKS.map((mark) => `${mark} s`), `${SECONDS} s`];
  const plans = [`Plan: ${MARKS[0]} s`, `${MARKS[1]} s`, `${SECONDS} s`, "Seconds"];
  header("Instance", "Relaxation", ...bounds, ...plans, "HiGHS", "Seconds", "CP-SAT", "Seconds");
  /** @type {Race[]} */
  const races = [];
  for (const instance of instances) {
    const ours = await runOurs(instance.text);
    const linear = await relaxation(instance);
    const peers = runPeers ? await runPeers(instance, SECONDS) : instance.recorded;
    const race = { ...instance, ours, linear, peers };
    printRace(race);
    races.push(race);
  }
  summarise(races);
}

/**
 * A worker's memory never shrinks, so each of these runs has a worker of its own.
 * @param {string} text
 */
async function runAlone(text) {
  const solveAlone = await freshSolver();
  return solveAlone(text, { seconds: SECONDS, workers: 1 });
}

/** @param {string[][]} pairs */
async function tenfold(pairs) {
  const memory = ["Memory (MB)", "With a tenth of the pairs", "Ratio"];
  header("Instance", "Plan", "Bound", "Gap to its bound", "Seconds", ...memory);
  for (const [name, smaller] of pairs) {
    const small = await runAlone(textOf(smaller));
    const large = await runAlone(twin(name));
    const { objective, bound, seconds } = large;
    const gap = bound === null ? "–" : percent(Math.abs(deviation(objective, { best: bound, objective: "" })));
    const sizes = [megabytes(large), megabytes(small)];
    const ratio = (sizes[0] / sizes[1]).toFixed(1);
    row(name, objective ?? "none", bound ?? "none", gap, seconds.toFixed(2), ...sizes, ratio);
  }
}

/** @param {RegExp} pattern */
export async function planner(pattern) {
  const peers = process.env.PEERS || "run";
  const names = NAMES.filter((name) => pattern.test(name));
  const pairs = TENFOLD.filter(([name]) => pattern.test(name));
  if (peers !== "run" && peers !== "recorded") refuse(`PEERS is "${peers}", but must be run or recorded.`);
  if (!Number.isSafeInteger(seed) || seed < 0) refuse("SEED must be a whole number.");
  if (names.length + pairs.length === 0) refuse(`No instance matches ${pattern}. They have names like ${NAMES[0]}.`);
  if (!usesFiles) console.log(`The instances are generated with seed ${seed}, so no figures are recorded for them.`);
  else if (peers === "recorded") console.log("The peers' figures are the recorded ones.");
  if (names.length > 0) await compare(names, peers === "run");
  if (pairs.length > 0) await tenfold(pairs);
}

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exit(2);
}
