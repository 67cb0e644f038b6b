// The default solver on teams, minimums, opening costs, together and apart.
import { caseOf, collection, seed } from "./cases.js";
import { freshSolver, header, megabytes, row, timed } from "./kit.js";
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
import { generate } from "./rules-twins.js";

/** @import { Race } from "./race.js" */

const SIZES = {
  reviewers: ["25x60", "120x400"],
  markers: ["10x50", "40x250"],
  courses: ["12x100", "40x500"],
  contracts: ["8x50", "30x250"],
  sites: ["12x50", "30x200"],
  bins: ["16x30", "55x120"],
  classes: ["4x60", "8x200"],
  rota: ["10x42", "24x120"],
};

const cases = collection("rules", SIZES, generate);

const SOON = 1;
const SECONDS = 5;
const MARKS = [SOON, SECONDS];
const REVIEWERS_SECONDS = 10;

/** Small instances of every kind, which no suite is measured on. */
const warmUpTexts = () => cases.kinds.map((kind) => generate(kind, 10, 20, 0));

/** @param {string} text */
async function runOurs(text) {
  const after = await follow(text, SECONDS);
  return { [SOON]: after(SOON), [SECONDS]: after(SECONDS + GRACE) };
}

/** @param {Race} race */
function printRace({ name, linear, ours, peers }) {
  const bounds = MARKS.map((mark) => ours[mark].bound ?? "none");
  const ends = [ours[SECONDS], peers.highs, peers.cpsat].flatMap(outcomeCells);
  row(name, linear ?? "none", ...bounds, outcomeCells(ours[SOON])[0], ...ends);
}

/** @param {Race[]} races */
function summarise(races) {
  header("Measure", "Instances", "Not on");
  for (const mark of MARKS) {
    count(`Bound at least the relaxation in ${mark} s`, races, (race) => reachesRelaxation(race, mark));
    count(`A plan in ${mark} s, no worse than the better peer's`, contested(races), (race) => matchesPeers(race, mark));
    count(`Proved in ${mark} s, of those that a peer proves`, provedByPeer(races), (race) => race.ours[mark].proved);
    count(`Proved in ${mark} s`, races, (race) => race.ours[mark].proved);
  }
  failIfRefuted(races);
}

/**
 * Ours after 1 s and 5 s, against the better of HiGHS and CP-SAT after 10 s.
 * @param {RegExp} pattern
 */
export async function rules(pattern) {
  const names = cases.names.filter((name) => pattern.test(name));
  announce(cases, pattern, names.length);
  // Starting a process slows down what follows it, so all files are made first.
  const instances = names.map(cases.load);
  const warmUps = warmUpTexts().map((text) => caseOf("", text));
  const race = await startRacing(warmUps, runOurs);
  await warmUp(warmUpTexts());
  const ours = [`Bound: ${SOON} s`, `${SECONDS} s`, `Plan: ${SOON} s`, `${SECONDS} s`, "Seconds"];
  header("Instance", "Relaxation", ...ours, "HiGHS", "Seconds", "CP-SAT", "Seconds");
  /** @type {Race[]} */
  const races = [];
  for (const instance of instances) {
    races.push(await race(instance));
    printRace(races[races.length - 1]);
  }
  summarise(races);
}

/**
 * Three reviewers for each paper of a large conference. Each run has a fresh worker, whose memory is its own.
 * @param {RegExp} pattern
 */
export async function reviewers(pattern) {
  const names = ["reviewers-300x1000", "reviewers-1000x3000"].filter((name) => pattern.test(name));
  header(`Instance (seed ${seed})`, "Status", "Objective", "Bound", "Seconds to solve", "With reading", "Memory (MB)");
  for (const name of names) {
    const text = cases.twin(name);
    const solve = await freshSolver();
    // Unpacking and compiling the module is no part of reading.
    await solve({ cost: [[1]] }, { workers: 1 });
    const [result, seconds] = await timed(() => solve(text, { seconds: REVIEWERS_SECONDS, workers: 1 }));
    const { status, objective, bound } = result;
    row(name, status, objective ?? "none", bound ?? "none", result.seconds.toFixed(2), seconds.toFixed(2), megabytes(result));
  }
}
