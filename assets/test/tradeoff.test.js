import assert from "node:assert/strict";
import { test } from "node:test";
import { gaplab, recipe } from "../bench/kit.js";

/** @type {typeof import("../js/gaplab.js")} */
const { solve, tradeoff } = await import(new URL("../../dist/site/gaplab.js", import.meta.url).href);

/** Ada is cheaper at everything, and each job that Ben takes over costs more than the one before. */
const cheapAda = {
  cost: [
    [1, 1, 1, 1],
    [2, 3, 5, 9],
  ],
  resources: [{ name: "Hours", demand: [0.1, 0.2, 0.3, 0.4], capacity: 1 }],
};

/** @param {import("../js/gaplab.js").Curve} curve */
const corners = (curve) => curve.points.map(({ load, objective }) => `${load}:${objective}`).join(" ");

test("a curve goes by the first resource, or by what is asked", async () => {
  const curve = await tradeoff(cheapAda);
  assert.equal(corners(curve), "0.5:10 0.6:9 0.7:7 0.8:6 0.9:5 1:4");
  assert.deepEqual([curve.by, curve.status, curve.complete, curve.stop], ["Hours", "optimal", true, "proved"]);
  assert.deepEqual(curve.points[0].assignment, [0, 1, 1, 0]);
  assert.equal(corners(await tradeoff(cheapAda, { by: "jobs", workers: 2 })), "2:7 3:5 4:4");
  assert.equal(corners(await tradeoff(JSON.stringify(cheapAda), { by: "jobs", objective: "max-profit" })), "2:16 3:18 4:19");
});

test("the text of a curve is the command's JSON, with every digit", async () => {
  /** @param {string} text */
  const comparable = (text) => text.replace(/"(seconds|secondsToBest)":[^,]+/g, "$1").trim();
  for (const instance of ['{"cost":[[999999999999.999999]]}', recipe("fuzzy", 3, 5), recipe("a", 4, 20)]) {
    const curve = await tradeoff(instance, { iterations: 30, seed: 3 });
    assert.equal(comparable(curve.text), comparable(gaplab(["tradeoff", "-", "--json", "--iterations", 30, "--seed", 3], instance)));
    assert.deepEqual(JSON.parse(curve.text), curve);
  }
});

test("a curve rejects bad input, and says why nothing fits", async () => {
  await assert.rejects(tradeoff(cheapAda, { by: "Days" }), /no resource "Days"/);
  await assert.rejects(tradeoff(cheapAda, { start: [0, 0, 0, 0] }), /start and record are for solve/);
  await assert.rejects(solve(cheapAda, { by: "jobs" }), /by is for tradeoff/);
  await assert.rejects(tradeoff(recipe("fuzzy", 3, 5), { answers: { fuzzy: "max-min" } }), /max-min/);
  const none = await tradeoff({ ...cheapAda, maxJobs: 1 });
  assert.deepEqual([none.points, none.status], [[], "infeasible"]);
  assert.match(none.reason, /4 jobs/);
});

for (const winner of ["worker", "timeout"]) {
  test(`an abort keeps the points so far, when the ${winner} ends it`, async (t) => {
    t.mock.method(globalThis, "setTimeout", (/** @type {() => void} */ expire) => {
      if (winner === "timeout") queueMicrotask(expire);
    });
    const controller = new AbortController();
    let seen;
    const onProgress = (progress) => {
      seen = progress;
      if (progress.points.length > 1) controller.abort();
    };
    const curve = await tradeoff(recipe("d", 10, 100), { seconds: 60, onProgress, signal: controller.signal });
    assert.deepEqual([seen.stop, curve.stop, curve.status, curve.complete], [undefined, "stopped", "feasible", false]);
    for (const { load, objective } of seen.points) assert.ok(curve.points.some((point) => point.load <= load && point.objective <= objective));
    assert.deepEqual(JSON.parse(curve.text), curve);
  });
}

test("an unanswered abort before any point gives an empty curve", async (t) => {
  t.mock.method(globalThis, "setTimeout", queueMicrotask);
  const { points, status, stop, reason } = await tradeoff(cheapAda, { signal: AbortSignal.abort() });
  assert.deepEqual([points, status, stop, reason], [[], "unknown", "stopped", "it was stopped before it found an assignment"]);
});

test("a point has teams where jobs need them", async () => {
  const cost = [1, 2, 5].map((each) => [each, each, each]);
  const curve = await tradeoff({ cost, agentsPerJob: 2 });
  assert.equal(corners(curve), "2:16 3:9");
  assert.deepEqual(curve.points[1].teams.map(String), ["0,1", "0,1", "0,1"]);
});
