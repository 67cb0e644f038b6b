// Holds the solvers to HiGHS on instances with every mix of the rules, which are too large to enumerate.
import assert from "node:assert/strict";
import { test } from "node:test";
import { caseOf } from "../bench/cases.js";
import { solve, solveMpsWithHighs, solveWithHighs, sum } from "../bench/kit.js";
import { relaxation } from "../bench/peers.js";
import { list, Random } from "../bench/random.js";

const OBJECTIVES = ["min-cost", "max-profit", "min-max-load"];
const HIGHS_SECONDS = 600;
/** To save time, only some are solved from both files. This shares no factor with the cycles of the mix. */
const MPS_EVERY = 5;
/** A run this short is seldom over, so its bound and its plan are put to the test apart. */
const FEW_ITERATIONS = 3;

/** Each rule changes a draft. A seed's bits say which do, so that every mix comes up. */
const RULES = [
  function teams(random, draft, { jobs }) {
    draft.agentsPerJob = list(jobs, () => random.pick([1, 1, 2, 2, 3]));
  },
  function jobMinimums(random, draft, { agents, jobs }) {
    const share = Math.floor(sum(list(jobs, (j) => needOf(draft, j))) / agents);
    draft.minJobs = list(agents, () => Math.max(0, share - random.between(0, 2)));
    if (random.chance(0.5)) draft.maxJobs = share + random.between(1, 2);
  },
  function resourceMinimums(random, draft, { agents }) {
    const [resource] = draft.resources;
    resource.minimum = list(agents, () => Math.round(shareOf(draft, resource) * random.between(6, 9)) / 10);
  },
  function openingCosts(random, draft, { agents }) {
    if (draft.objective !== "min-max-load") draft.openCost = list(agents, () => random.pick([null, 0, -5, 12.5, 40, 60]));
  },
  function together(random, draft, { jobs }) {
    draft.together = list(3, () => random.sample(2, jobs));
    for (const [first, second] of draft.agentsPerJob ? draft.together : []) draft.agentsPerJob[second] = draft.agentsPerJob[first];
  },
  function apart(random, draft, { jobs }) {
    draft.apart = list(random.between(3, jobs / 2), () => random.sample(draft.agentsPerJob ? 2 : random.between(2, 4), jobs));
  },
];

const needOf = (draft, job) => draft.agentsPerJob?.[job] ?? 1;

/** Returns an agent's even share of a resource. */
function shareOf(draft, { demand }) {
  return sum(demand.flatMap((row) => row.map((amount, job) => amount * needOf(draft, job)))) / demand.length ** 2;
}

function addLimits(random, draft, { agents, jobs }) {
  for (const resource of draft.resources) {
    if (resource.minimum && random.chance(0.25)) continue;
    const room = draft.openCost ? random.between(13, 18) : random.between(10, 13);
    resource.capacity = Math.ceil((room * shareOf(draft, resource)) / 10);
  }
  if (random.chance(0.3)) draft.pinned = list(jobs, () => (random.chance(0.1) ? random.between(0, agents - 1) : null));
  if (draft.objective !== "min-max-load" && random.chance(0.3)) {
    draft.unassignedCost = list(jobs, () => (random.chance(0.5) ? random.between(0, 30) : null));
  }
}

function mixed(seed) {
  const random = new Random(seed);
  const objective = OBJECTIVES[seed % OBJECTIVES.length];
  const size = { agents: random.between(5, 7), jobs: objective === "min-max-load" ? random.between(10, 13) : random.between(14, 22) };
  const matrix = (cell) => list(size.agents, () => list(size.jobs, cell));
  const step = objective === "min-max-load" ? 1 : random.pick([1, 0.25]);
  const draft = {
    objective,
    cost: matrix(() => (random.chance(0.1) ? null : step * random.between(1, 20 / step))),
    resources: list(random.pick([1, 1, 2]), () => ({ demand: matrix(() => random.between(2, 12)) })),
  };
  for (const [bit, rule] of RULES.entries()) if ((seed >> bit) & 1) rule(random, draft, size);
  addLimits(random, draft, size);
  return caseOf(`seed ${seed}`, JSON.stringify(draft));
}

async function checkMps({ name, mps, sign }, optimum) {
  const minimum = await solveMpsWithHighs(mps);
  assert.equal(minimum && sign * minimum, optimum, `${name} as MPS`);
}

async function checkShortRun({ name, text, sign }, optimum) {
  const { status, objective, bound } = await solve(text, { iterations: FEW_ITERATIONS });
  const message = `a short run gives ${status}, ${objective} and ${bound} against ${optimum}, ${name}: ${text}`;
  if (optimum === null) return assert.equal(objective, null, message);
  assert.ok(status !== "infeasible" && sign * (bound ?? optimum) <= sign * optimum, message);
  assert.ok(sign * (objective ?? optimum) >= sign * optimum, message);
}

/** One for each mix, unless SEEDS asks for more. */
const seeds = Number(process.env.SEEDS || 2 ** RULES.length);

test("proofs under every mix of the rules agree with HiGHS", async () => {
  const seen = { infeasible: 0, optimal: 0, fractional: 0 };
  for (let seed = 0; seed < seeds; seed++) {
    const instance = mixed(seed);
    const expected = await solveWithHighs(instance.lp, HIGHS_SECONDS);
    if (seed % MPS_EVERY === 0) await checkMps(instance, expected.objective);
    seen[expected.status]++;
    if (expected.objective !== null && (await relaxation(instance)) !== expected.objective) seen.fractional++;
    for (const algorithm of ["auto", "exact"]) {
      const { status, objective, bound } = await solve(instance.text, { algorithm, iterations: 1e9 });
      const wanted = [expected.status, expected.objective, expected.objective];
      assert.deepEqual([status, objective, bound], wanted, `${algorithm}, ${instance.name}: ${instance.text}`);
    }
    await checkShortRun(instance, expected.objective);
  }
  assert.ok(seen.infeasible > seeds / 50 && seen.fractional > seeds / 2, `the mix tests too little: ${JSON.stringify(seen)}`);
});
