// Runs the default solver and its peers on the same instances, one after another, and compares them.
// PEERS=recorded takes the peers' figures from reference.csv. SEED=2 runs generated twins instead of the files.
import { seed } from "./cases.js";
import { refuse, row, solve } from "./kit.js";
import { relaxation, startPeers } from "./peers.js";

/** @import { Case, Outcome, Peers } from "./cases.js" */
/** @import { Result } from "../js/gaplab.js" */
/** @typedef {Outcome & { bound: number | null }} Standing */
/** @typedef {Case & { linear: number | null, ours: Record<number, Standing>, peers: Peers }} Race */

export const PEER_SECONDS = 10;
/** A run may pass its limit by this many seconds, as it takes a moment to notice. */
export const GRACE = 0.05;
/** Values this close are equal: the relaxation is solved in floating point. */
export const TOLERANCE = 1e-4;
const WARM_UP_SECONDS = 0.3;

/** @param {Result} result */
const isProved = ({ status }) => status === "optimal" || status === "infeasible";

/**
 * Runs the default solver, and returns what tells how it stood after so many seconds on the caller's clock.
 * @param {string} text
 * @param {number} limit
 * @returns {Promise<(seconds: number) => Standing>}
 */
export async function follow(text, limit) {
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

/** @param {Outcome} [outcome] */
export function outcomeCells(outcome) {
  if (!outcome) return ["–", "–"];
  return [`${outcome.objective ?? "none"}${outcome.proved ? " proved" : ""}`, outcome.seconds.toFixed(2)];
}

/** @param {Race} race */
const rivals = ({ peers }) => [peers.highs, peers.cpsat].filter((outcome) => outcome !== undefined);

/**
 * @param {Race} race
 * @param {number} mark
 */
export function reachesRelaxation({ ours, linear, sign }, mark) {
  const { bound, proved } = ours[mark];
  return proved || (bound !== null && linear !== null && sign * (bound - linear) >= -TOLERANCE);
}

/**
 * @param {Race} race
 * @param {number} mark
 */
export function matchesPeers(race, mark) {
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
export function count(title, races, holds) {
  if (races.length === 0) return;
  const missed = races.filter((race) => !holds(race)).map((race) => race.name);
  row(title, `${races.length - missed.length} of ${races.length}`, missed.join(", ") || "–");
}

/** @param {Race[]} races */
export const contested = (races) => races.filter((race) => rivals(race).length > 0);

/** @param {Race[]} races */
export const provedByPeer = (races) => races.filter((race) => rivals(race).some((outcome) => outcome.proved));

/** @param {Race[]} races */
export function failIfRefuted(races) {
  const refuted = races.filter(isRefuted).map((race) => race.name);
  if (refuted.length === 0) return;
  console.log(`\nA peer's plan contradicts our bound or proof on: ${refuted.join(", ")}`);
  process.exitCode = 1;
}

/**
 * Checks the settings of a suite, and says what they mean.
 * @param {{ names: string[], usesFiles: boolean }} cases
 * @param {RegExp} pattern
 * @param {number} matches
 */
export function announce({ names, usesFiles }, pattern, matches) {
  const peers = process.env.PEERS || "run";
  if (peers !== "run" && peers !== "recorded") refuse(`PEERS is "${peers}", but must be run or recorded.`);
  if (!Number.isSafeInteger(seed) || seed < 0) refuse("SEED must be a whole number.");
  if (matches === 0) refuse(`No instance matches ${pattern}. They have names like ${names[0]}.`);
  if (!usesFiles) console.log(`The instances are generated with seed ${seed}, so no figures are recorded for them.`);
  else if (peers === "recorded") console.log("The peers' figures are the recorded ones.");
}

/** @param {string[]} texts */
export async function warmUp(texts) {
  for (const text of texts) await solve(text, { seconds: WARM_UP_SECONDS, workers: 1 });
}

/**
 * Warms the peers up, and returns what runs all sides on an instance.
 * @param {Case[]} warmUps
 * @param {(text: string) => Promise<Race["ours"]>} runOurs
 * @returns {Promise<(instance: Case) => Promise<Race>>}
 */
export async function startRacing(warmUps, runOurs) {
  const runPeers = process.env.PEERS === "recorded" ? undefined : await startPeers(warmUps);
  return async (instance) => ({
    ...instance,
    ours: await runOurs(instance.text),
    linear: await relaxation(instance),
    peers: runPeers ? await runPeers(instance, PEER_SECONDS) : instance.recorded,
  });
}
