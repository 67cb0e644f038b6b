// The default solver on planners' data, against the better of HiGHS and CP-SAT: 10 s a run, one after another.
import { caseOf, collection } from "./cases.js";
import { deviation, freshSolver, header, megabytes, percent, recipe, row } from "./kit.js";
import {
  announce,
  contested,
  count,
  failIfRefuted,
  follow,
  GRACE,
  matchesPeers,
  outcomeCells,
  provedByPeer,
  reachesRelaxation,
  startRacing,
  warmUp,
} from "./race.js";

/** @import { Race } from "./race.js" */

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

const cases = collection("planner", SIZES, (kind, agents, jobs, seed) => recipe(kind, agents, jobs, { seed }));

const GLANCE = 0.2;
const SECONDS = 10;
const MARKS = [1, 3];
/** Each with ten times the pairs of the second. */
const TENFOLD = [
  ["depots-80x1250", "depots-25x400"],
  ["knapsacks-60x670", "knapsacks-20x200"],
];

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

/** @param {Race} race */
function printRace({ name, linear, ours, peers }) {
  const marks = MARKS.map((mark) => outcomeCells(ours[mark])[0]);
  const bounds = [GLANCE, ...MARKS, SECONDS].map((mark) => ours[mark].bound ?? "none");
  const ends = [ours[SECONDS], peers.highs, peers.cpsat].flatMap(outcomeCells);
  row(name, linear ?? "none", ...bounds, ...marks, ...ends);
}

/** @param {Race[]} races */
function summarise(races) {
  const [soon, later] = MARKS;
  header("Measure", "Instances", "Not on");
  for (const mark of [GLANCE, later]) {
    count(`Bound at least the relaxation in ${mark} s`, races, (race) => reachesRelaxation(race, mark));
  }
  for (const mark of [soon, later, SECONDS]) {
    count(`A plan in ${mark} s, no worse than the better peer's`, contested(races), (race) => matchesPeers(race, mark));
  }
  for (const mark of [later, SECONDS]) count(`Proved in ${mark} s`, races, (race) => race.ours[mark].proved);
  count(`Proved in ${later} s, of those that a peer proves`, provedByPeer(races), (race) => race.ours[later].proved);
  failIfRefuted(races);
}

/** @param {string[]} names */
async function compare(names) {
  // Starting a process slows down what follows it, so all files are made first.
  const instances = names.map(cases.load);
  const warmUps = ["wages", "hosts", "chores", "teaching"].map((kind) => caseOf(kind, recipe(kind, 6, 24)));
  const race = await startRacing(warmUps, runOurs);
  await warmUp(cases.kinds.map((kind) => recipe(kind, 10, 60)));
  const bounds = [`Bound: ${GLANCE} s`, ...MARKS.map((mark) => `${mark} s`), `${SECONDS} s`];
  const plans = [`Plan: ${MARKS[0]} s`, `${MARKS[1]} s`, `${SECONDS} s`, "Seconds"];
  header("Instance", "Relaxation", ...bounds, ...plans, "HiGHS", "Seconds", "CP-SAT", "Seconds");
  /** @type {Race[]} */
  const races = [];
  for (const instance of instances) {
    races.push(await race(instance));
    printRace(races[races.length - 1]);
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
    const small = await runAlone(cases.textOf(smaller));
    const large = await runAlone(cases.twin(name));
    const { objective, bound, seconds } = large;
    const gap = bound === null ? "–" : percent(Math.abs(deviation(objective, { best: bound, objective: "" })));
    const sizes = [megabytes(large), megabytes(small)];
    const ratio = (sizes[0] / sizes[1]).toFixed(1);
    row(name, objective ?? "none", bound ?? "none", gap, seconds.toFixed(2), ...sizes, ratio);
  }
}

/** @param {RegExp} pattern */
export async function planner(pattern) {
  const names = cases.names.filter((name) => pattern.test(name));
  const pairs = TENFOLD.filter(([name]) => pattern.test(name));
  announce(cases, pattern, names.length + pairs.length);
  if (names.length > 0) await compare(names);
  if (pairs.length > 0) await tenfold(pairs);
}
