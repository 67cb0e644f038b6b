// What the default solver is held to: the linear relaxation, HiGHS and CP-SAT.
import { loadCpSat } from "./cpsat.js";
import { solveMpsWithHighs, solveWithHighs, timed } from "./kit.js";

/** @import { Case, Outcome, Peers } from "./cases.js" */
/** @typedef {(instance: Case, seconds: number) => Promise<Outcome>} Peer */

const WARM_UP_SECONDS = 1;

/**
 * Returns the optimum without integrality, or null if there is none.
 * @param {Case} instance
 */
export async function relaxation({ mps, sign }) {
  const optimum = await solveMpsWithHighs(mps.replace(/^ BV (.*)$/gm, " UP $1  1").replace(/^ UI /gm, " UP "));
  return optimum === null ? null : sign * optimum;
}

/** @type {Peer} */
export async function raceHighs({ lp }, limit) {
  const [{ objective, status }, seconds] = await timed(() => solveWithHighs(lp, limit));
  return { objective, proved: status === "optimal" || status === "infeasible", seconds };
}

/**
 * @param {Peer} peer
 * @param {Case[]} warmUps
 */
export async function warmed(peer, warmUps) {
  for (const instance of warmUps) await peer(instance, WARM_UP_SECONDS);
  return peer;
}

/**
 * @param {Case[]} warmUps
 * @returns {Promise<Peer | undefined>} Nothing if it cannot be had.
 */
async function startCpSat(warmUps) {
  try {
    const solve = await loadCpSat();
    /** @type {Peer} */
    const peer = async ({ mps, sign }, limit) => {
      const [{ objective, proved }, seconds] = await timed(() => solve(mps, limit));
      return { objective: objective === null ? null : sign * objective, proved, seconds };
    };
    return await warmed(peer, warmUps);
  } catch (error) {
    const [reason] = String(error).split("\n");
    console.log(`CP-SAT cannot be installed or run, so its figures are the recorded ones, if any. ${reason}`);
    return undefined;
  }
}

/**
 * Warms the peers up, and returns what runs them on an instance, one after the other.
 * @param {Case[]} warmUps
 * @returns {Promise<(instance: Case, seconds: number) => Promise<Peers>>}
 */
export async function startPeers(warmUps) {
  const cpSat = await startCpSat(warmUps);
  await warmed(raceHighs, warmUps);
  return async (instance, seconds) => ({
    highs: await raceHighs(instance, seconds),
    cpsat: cpSat ? await cpSat(instance, seconds) : instance.recorded.cpsat,
  });
}
