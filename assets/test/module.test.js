import assert from "node:assert/strict";
import { test } from "node:test";
import { gaplab, recipe, solve, sum } from "../bench/kit.js";

const rota = {
  cost: [
    [4, 2.5, null],
    [3, 6, 5],
  ],
  resources: [
    {
      demand: [
        [2, 3, 4],
        [3, 3, 2],
      ],
      capacity: [5, 6],
    },
  ],
};

test("an object gives the result JSON", async () => {
  const { status, objective, bound, assignment, algorithm, seed, stop } = await solve(rota);
  assert.deepEqual([status, objective, bound, assignment, algorithm, seed, stop], ["optimal", 10.5, 10.5, [1, 0, 1], "auto", 1, "proved"]);
});

test("text, and the options that choose how to read it", async () => {
  const text = "2\n1 1\n5 1 1\n2 1\n3 7\n1 1\n1 1";
  assert.equal((await solve(text)).objective, 5);
  assert.equal((await solve(text, { instance: 2, objective: "max-profit" })).objective, 7);
});

test("bad input rejects with the message a user would see", async () => {
  await assert.rejects(solve({ ...rota, pined: [] }), /no field "pined"/);
  await assert.rejects(solve(rota, { secondz: 1 }), /secondz/);
  await assert.rejects(solve({ cost: [[Number.NaN]] }), /not a finite number/);
  await assert.rejects(solve(rota, { algorithm: "ts1", parameters: { tenure: -1 } }), /tenure is "-1"/);
});

test("the same seed and iterations give the same assignment natively and as WebAssembly", async () => {
  const text = recipe("d", 10, 120);
  for (const [algorithm, iterations] of [
    ["auto", 600],
    ["rssa", 50_000],
    ["ts1", 300],
    ["mmas", 500],
  ]) {
    const native = JSON.parse(gaplab(["solve", "-", "--json", "--algorithm", algorithm, "--seed", 9, "--iterations", iterations], text));
    assert.deepEqual((await solve(text, { algorithm, seed: 9, iterations })).assignment, native.assignment, algorithm);
  }
});

test("an abort keeps the best so far, with one worker or several", async () => {
  for (const workers of [1, 2]) {
    const controller = new AbortController();
    let seen;
    const onProgress = (progress) => {
      seen = progress.objective;
      if (seen !== null && progress.workers === workers && progress.seconds > 0.5) controller.abort();
    };
    const result = await solve(recipe("d", 20, 200), { seconds: 600, workers, onProgress, signal: controller.signal });
    assert.deepEqual([result.status, result.stop, result.workers], ["feasible", "stopped", workers]);
    assert.ok(result.objective <= seen);
  }
});

const EXACT_OBJECTIVE = /"objective":999999999999\.999999,/;
const oneCostlyJob = '{"cost":[[999999999999.999999]]}';
/** Each agent has room for one of the three jobs, which takes a search to prove. */
const nothingFits = '{"cost":[[1,1,1],[1,1,1]],"resources":[{"demand":[[2,2,2],[2,2,2]],"capacity":[3,3]}]}';
/** GRASP proves nothing, so it runs until it is stopped. */
const endless = { algorithm: "grasp", seconds: 600 };

/**
 * Decides the race between a worker's answer to a stop and the timeout, without a clock.
 * @param {import("node:test").TestContext} t
 * @param {"worker" | "timeout"} winner
 */
function decideStop(t, winner) {
  t.mock.method(globalThis, "setTimeout", (/** @type {() => void} */ expire) => {
    if (winner === "timeout") queueMicrotask(expire);
  });
}

/**
 * Solves, and aborts at the first progress that passes a test.
 * @param {string} instance
 * @param {import("../js/gaplab.js").Options} options
 * @param {(progress: import("../js/gaplab.js").Result) => boolean} [isEnough]
 */
async function solveAndAbort(instance, options, isEnough = () => true) {
  const controller = new AbortController();
  let progress;
  const onProgress = (/** @type {import("../js/gaplab.js").Result} */ latest) => {
    progress = latest;
    if (isEnough(latest)) controller.abort();
  };
  const result = await solve(instance, { ...options, onProgress, signal: controller.signal });
  assert.deepEqual(JSON.parse(result.text), result);
  return { progress, result };
}

test("the text of a result is the command's JSON, with every digit", async () => {
  const fuzzy = recipe("fuzzy", 3, 5);
  /** @param {string} text */
  const comparable = (text) => text.replace(/"(seconds|secondsToBest)":[^,]+/g, "$1").replace(/,"(trace|state)":.*|}\s*$/s, "");
  for (const [instance, answers] of [[oneCostlyJob], [fuzzy], [fuzzy, { fuzzy: "max-min" }]]) {
    const flags = answers ? ["--fuzzy", answers.fuzzy] : [];
    const native = gaplab(["solve", "-", "--json", "--workers", 1, ...flags], instance);
    const result = await solve(instance, { workers: 1, answers });
    assert.equal(comparable(result.text), comparable(native));
    assert.deepEqual(JSON.parse(result.text), result);
  }
  assert.match((await solve(oneCostlyJob)).text, EXACT_OBJECTIVE);
});

test("progress has every digit and no stop, and a worker that answers a stop has the last word", async (t) => {
  decideStop(t, "worker");
  const { progress, result } = await solveAndAbort(oneCostlyJob, endless);
  assert.match(progress.text, EXACT_OBJECTIVE);
  assert.deepEqual([progress.workers, progress.stop, progress.reason], [1, undefined, undefined]);
  assert.match(result.text, EXACT_OBJECTIVE);
  assert.deepEqual([result.status, result.workers, result.stop, result.reason], ["feasible", 1, "stopped", undefined]);
  assert.ok(result.memory > 0);
});

test("the last progress stands if a worker does not answer a stop in time", async (t) => {
  decideStop(t, "timeout");
  const { progress, result } = await solveAndAbort(oneCostlyJob, endless);
  assert.deepEqual(result, { ...progress, stop: "stopped" });
  assert.match(result.text, EXACT_OBJECTIVE);
});

test("an unanswered stop without an assignment has a reason", async (t) => {
  decideStop(t, "timeout");
  const { progress, result } = await solveAndAbort(nothingFits, endless);
  assert.equal(progress.status, "unknown");
  assert.deepEqual(result, { ...progress, stop: "stopped", reason: "it was stopped before it found an assignment" });
});

test("an unanswered stop before any progress gives an empty result", async (t) => {
  decideStop(t, "timeout");
  const result = await solve(oneCostlyJob, { ...endless, seed: 7, workers: 2, signal: AbortSignal.abort() });
  assert.deepEqual(result, {
    status: "unknown",
    objective: null,
    bound: null,
    assignment: null,
    algorithm: "grasp",
    seed: 7,
    iterations: 0,
    seconds: 0,
    workers: 1,
    reason: "it was stopped before it found an assignment",
    stop: "stopped",
  });
  assert.deepEqual(JSON.parse(result.text), result);
});

for (const winner of ["worker", "timeout"]) {
  test(`workers counts those that were started, when the ${winner} ends a stop`, async (t) => {
    decideStop(t, winner);
    const hard = recipe("d", 20, 200);
    const options = { seconds: 600, workers: 2 };
    const early = await solveAndAbort(hard, options);
    assert.deepEqual([early.progress.workers, early.result.workers, early.result.stop], [1, 1, "stopped"]);
    const late = await solveAndAbort(hard, options, (progress) => progress.workers === 2);
    assert.deepEqual([late.result.workers, late.result.stop], [2, "stopped"]);
  });
}

test("teams come through in progress and in the result, with one worker or several", async () => {
  const plain = JSON.parse(gaplab(["convert", "-"], recipe("d", 10, 100)));
  const resources = plain.resources.map((resource) => ({ ...resource, capacity: resource.capacity.map((capacity) => 2 * capacity) }));
  const instance = JSON.stringify({ ...plain, resources, agentsPerJob: 2 });
  for (const workers of [1, 2]) {
    const isEnough = (progress) => progress.objective !== null && progress.workers === workers && progress.seconds > 0.5;
    for (const { teams, assignment, objective } of Object.values(await solveAndAbort(instance, { seconds: 600, workers }, isEnough))) {
      assert.ok(teams.every((team, job) => new Set(team).size === 2 && team[0] === assignment[job]));
      assert.equal(sum(teams.flatMap((team, job) => team.map((agent) => plain.cost[agent][job]))), objective);
    }
  }
});

test("a brief result, as the page's studies ask for, keeps its teams", async () => {
  const { teams } = await solve({ cost: [[1], [5], [2]], agentsPerJob: 2 }, { brief: true });
  assert.deepEqual(teams, [[0, 2]]);
});
