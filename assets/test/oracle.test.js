import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gaplab, recipe, solve, solveMpsWithHighs, solveWithHighs } from "../bench/kit.js";

const cases = new URL("../../core/format/testdata/cases/", import.meta.url);

test("exported models have the same optimum in HiGHS", async () => {
  const expected = JSON.parse(readFileSync(new URL("expected.json", cases)));
  for (const [name, { objective, error }] of Object.entries(expected)) {
    if (error || name === "fuzzy-max-min.json") continue;
    const file = readFileSync(new URL(name, cases));
    const converted = (kind) => gaplab(["convert", "-", "--to", kind], file);
    const optimum = objective ?? null;
    assert.equal((await solveWithHighs(converted("lp"), 60)).objective, optimum, `${name} as LP`);
    // MPS minimises the negated profit.
    const negated = optimum && JSON.parse(converted("json")).objective === "max-profit";
    assert.equal(await solveMpsWithHighs(converted("mps")), negated ? -optimum : optimum, `${name} as MPS`);
  }
});

test("proofs on mid-sized instances agree with HiGHS", async () => {
  const kinds = [
    ["b", 6, 40],
    ["c", 8, 30],
    ["c", 12, 16],
    ["d", 3, 14],
    ["e", 4, 20],
    ["osman", 6, 30],
    ["fuzzy", 5, 12],
    ["bottleneck", 3, 16],
  ];
  const statuses = new Set();
  for (let seed = 0; seed < 72; seed++) {
    const [type, agents, jobs] = kinds[seed % kinds.length];
    const resources = "cde".includes(type) ? 1 + (Math.floor(seed / 8) % 3) : undefined;
    const instance = JSON.parse(gaplab(["convert", "-"], recipe(type, agents, jobs, { seed, resources })));
    if (seed % 5 === 0) instance.maxJobs = Math.ceil(jobs / agents);
    if (seed % 7 === 0 && type !== "bottleneck") instance.unassignedCost = 30.25;
    const text = JSON.stringify(instance);
    const expected = await solveWithHighs(gaplab(["convert", "-", "--to", "lp"], text), 600);
    statuses.add(expected.status);
    for (const algorithm of ["auto", "exact"]) {
      const { status, objective, bound } = await solve(text, { algorithm, iterations: 1e9 });
      const wanted = [expected.status, expected.objective, expected.objective];
      assert.deepEqual([status, objective, bound], wanted, `${algorithm}, seed ${seed}`);
    }
  }
  assert.deepEqual([...statuses].sort(), ["infeasible", "optimal"]);
});

test("proofs on planners' data agree with HiGHS", async () => {
  const kinds = [
    ["depots", 4, 24],
    ["wages", 5, 18],
    ["groups", 6, 30],
    ["teaching", 6, 20],
    ["knapsacks", 3, 12],
    ["hosts", 6, 30],
    ["vans", 4, 24],
    ["bigm", 8, 30],
    ["identical", 3, 11],
    ["speeds", 3, 14],
    ["chores", 6, 18],
    ["triplets", 4, 12],
    ["overbooked", 4, 18],
  ];
  for (let seed = 0; seed < 3 * kinds.length; seed++) {
    const [type, agents, jobs] = kinds[seed % kinds.length];
    const text = recipe(type, agents, jobs, { seed });
    const expected = await solveWithHighs(gaplab(["convert", "-", "--to", "lp"], text), 600);
    const { status, objective, bound } = await solve(text, { iterations: 1e9 });
    assert.deepEqual([status, objective, bound], [expected.status, expected.objective, expected.objective], `${type}, seed ${seed}`);
  }
});
