// The default solver against HiGHS: one thread each, 10 s a run.
import { benchmarks, deviation, gaplab, header, mean, percent, recipe, row, solve, solveWithHighs, sum, timed } from "./kit.js";

const SECONDS = 10;

/** @returns {import("./kit.js").Benchmark[]} */
function generated() {
  console.log("There is no ../shared/instances, so these are generated, and gaps are to the better of the two results.");
  const sizes = [
    [5, 100],
    [10, 200],
    [20, 400],
  ];
  return [..."cde"].flatMap((type) =>
    sizes.map(([agents, jobs]) => ({
      ...{ name: `${type}${agents}${jobs}`, text: recipe(type, agents, jobs), objective: "min-cost" },
      ...{ jobs, best: Number.NaN, proved: false, highs: Number.NaN },
    })),
  );
}

/** @param {import("./kit.js").Benchmark} instance */
const withModel = (instance) => ({ ...instance, model: gaplab(["convert", "-", "--to", "lp"], instance.text) });

/** @param {ReturnType<typeof withModel>} instance */
async function race(instance) {
  // On large instances both tend to use all their time, so they run side by side, a core each.
  const together = instance.jobs > 200;
  const running = timed(() => solve(instance.text, { seconds: SECONDS, workers: 1 }));
  await (together ? new Promise((resolve) => setTimeout(resolve, 20)) : running);
  const [theirs, theirTime] = await timed(() => solveWithHighs(instance.model, SECONDS));
  const [ours, waited] = await running;
  const ourTime = together ? ours.seconds : waited;
  if (Number.isNaN(instance.best)) instance.best = Math.min(ours.objective ?? Infinity, theirs.objective ?? Infinity);
  return {
    ...instance,
    ours: { gap: deviation(ours.objective, instance), proved: ours.status === "optimal", time: ourTime },
    theirs: { gap: deviation(theirs.objective, instance), proved: theirs.status === "optimal", time: theirTime },
  };
}

/**
 * Returns the seconds that the default solver takes for the instances, one after another.
 * @param {{ text: string }[]} instances
 */
async function timeInARow(instances) {
  const [, seconds] = await timed(async () => {
    for (const { text } of instances) await solve(text, { seconds: SECONDS, workers: 1 });
  });
  return seconds;
}

/** @param {{ name: string }} instance */
const isSmall = ({ name }) => name.startsWith("gap");

/** @param {RegExp} pattern */
export async function highs(pattern) {
  // Starting a process slows down what follows it, so all files are made first.
  const shared = benchmarks(/^(gap|[a-e]\d)/, pattern);
  const instances = (shared.length > 0 ? shared : generated()).map(withModel);
  const warmUps = Array.from({ length: 20 }, (_, seed) =>
    withModel({ name: "", text: recipe("osman", 8, 32, { seed }), objective: "max-profit", jobs: 0, best: 1, proved: false, highs: 0 }),
  );
  // The engine shares optimised code among a process's workers, so only the first is fresh. A trivial run starts it.
  await solve(recipe("a", 2, 2), { workers: 1 });
  const fresh = await timeInARow(instances.filter(isSmall));
  // Both are compiled and warm before the clock starts.
  for (const instance of warmUps) await race(instance);
  /** @type {Awaited<ReturnType<typeof race>>[]} */
  const races = [];
  header("Instance", "auto", "Seconds", "HiGHS", "Seconds");
  for (const instance of instances) {
    const result = await race(instance);
    races.push(result);
    const cells = [result.ours, result.theirs].flatMap((side) => [side.proved ? "proved" : percent(side.gap), side.time.toFixed(3)]);
    if (!isSmall(instance)) row(instance.name, ...cells);
  }
  /** @type {[string, (name: string, jobs: number) => boolean][]} */
  const groups = [
    ["gap1–12", (name) => name.startsWith("gap")],
    ["A, B, C, E with n ≤ 200", (name, jobs) => /^[abce]/.test(name) && jobs <= 200],
    ["C and E", (name) => /^[ce]/.test(name)],
    ["D", (name) => name.startsWith("d")],
  ];
  header("Set", "Instances", "Proved: auto", "HiGHS", "Mean gap: auto", "HiGHS", "Seconds: auto", "HiGHS");
  for (const [title, holds] of groups) {
    const group = races.filter(({ name, jobs }) => holds(name, jobs));
    const sides = [group.map((r) => r.ours), group.map((r) => r.theirs)];
    const gaps = sides.map((side) => side.map((r) => r.gap).filter(Number.isFinite));
    if (group.length === 0) continue;
    row(
      ...[title, group.length, ...sides.map((side) => side.filter((r) => r.proved).length)],
      ...gaps.map((list) => percent(mean(list)) + (list.length < group.length ? ` (${group.length - list.length} unsolved)` : "")),
      ...sides.map((side) => sum(side.map((r) => r.time)).toFixed(2)),
    );
  }
  const small = races.filter(isSmall);
  if (small.length > 0) {
    const theirs = sum(small.map((r) => r.theirs.time));
    const ways = { "In turns with HiGHS": sum(small.map((r) => r.ours.time)), "One after another": await timeInARow(small) };
    header("gap1–12", "Seconds", "Times as fast as HiGHS");
    for (const [way, seconds] of Object.entries({ ...ways, "On a fresh worker": fresh })) {
      row(way, seconds.toFixed(3), (theirs / seconds).toFixed(0));
    }
  }
  const worse = races.filter((r) => r.ours.gap > r.theirs.gap + 1e-9).map((r) => r.name);
  console.log(`\nWorse than HiGHS on: ${worse.join(", ") || "none"}`);
}
