// Holmberg's facility location instances, against HiGHS: one thread each, 10 s a run, one after the other.
import { existsSync } from "node:fs";
import { caseOf, readTable } from "./cases.js";
import { beside, gaplab, header, refuse, row, sum } from "./kit.js";
import { raceHighs, warmed } from "./peers.js";
import { follow, outcomeCells, PEER_SECONDS, TOLERANCE, warmUp } from "./race.js";
import { generate } from "./rules-twins.js";

/** @import { Outcome } from "./cases.js" */
/** @typedef {{ name: string, optimum: number, ours: Outcome & { bound: number | null }, highs: Outcome }} Run */

const FOLDER = beside("../shared/instances/holmberg/");
const WARM_UPS = 4;

/**
 * @param {string} title
 * @param {Run[]} runs
 * @param {"ours" | "highs"} side
 * @returns {number} Its seconds in all.
 */
function total(title, runs, side) {
  const missed = runs.filter((run) => Math.abs((run[side].objective ?? Infinity) - run.optimum) > TOLERANCE);
  const seconds = sum(runs.map((run) => run[side].seconds));
  const proved = runs.filter((run) => run[side].proved).length;
  row(title, runs.length - missed.length, proved, seconds.toFixed(1), missed.map((run) => run.name).join(", ") || "–");
  return seconds;
}

/** @param {Run[]} runs */
function summarise(runs) {
  header(`Of ${runs.length}`, "Optima", "Proved", "Seconds", "No optimum on");
  const ratio = total("auto", runs, "ours") / total("HiGHS", runs, "highs");
  console.log(`\nauto takes ${ratio.toFixed(3)} of HiGHS's time.`);
  const wrong = runs.filter(({ ours, optimum }) => (ours.bound ?? optimum) > optimum || (ours.objective ?? optimum) < optimum);
  if (wrong.length === 0) return;
  console.log(`\nThe published optimum contradicts our plan or bound on: ${wrong.map((run) => run.name).join(", ")}`);
  process.exitCode = 1;
}

/** @param {RegExp} pattern */
export async function holmberg(pattern) {
  if (!existsSync(FOLDER)) refuse("This suite needs Holmberg's files in ../shared/instances/holmberg.");
  const listed = readTable(`${FOLDER}optima.csv`).filter(({ file }) => pattern.test(file));
  if (listed.length === 0) refuse(`No instance matches ${pattern}. They have names like p1.`);
  // Starting a process slows down what follows it, so all files are made first.
  const instances = listed.map(({ file }) => caseOf(file, gaplab(["convert", FOLDER + file])));
  const warmUps = Array.from({ length: WARM_UPS }, (_, seed) => caseOf("", generate("sites", 10, 40, seed)));
  await warmed(raceHighs, warmUps);
  await warmUp(warmUps.map(({ text }) => text));
  header("Instance", "Optimum", "auto", "Seconds", "HiGHS", "Seconds");
  /** @type {Run[]} */
  const runs = [];
  for (const [at, instance] of instances.entries()) {
    const optimum = Number(listed[at].optimum);
    const ours = (await follow(instance.text, PEER_SECONDS))(Infinity);
    const highs = await raceHighs(instance, PEER_SECONDS);
    runs.push({ name: instance.name, optimum, ours, highs });
    row(instance.name, optimum, ...outcomeCells(ours), ...outcomeCells(highs));
  }
  summarise(runs);
}
