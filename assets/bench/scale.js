// Balanced loads, several resources, and how the solvers and readers cope with size.
import { benchmarks, deviation, gaplab, header, mean, megabytes, percent, recipe, row, solve, timed } from "./kit.js";

/** @param {RegExp} pattern */
async function references(pattern) {
  header("Instance", "HiGHS, 60 s", "auto, 1 s", "auto, 2 s", "auto, 6 s", "Bound");
  for (const { name, text, highs } of benchmarks(/^(bektur|m\d|.-m)/, pattern)) {
    const result = /** @type {any} */ (await solve(text, { seconds: 6, workers: 1 }));
    /** @param {number} seconds */
    const at = (seconds) => result.trace.filter((/** @type {any} */ p) => p.seconds <= seconds).at(-1).best;
    row(name, highs, at(1), at(2), result.objective, result.status === "optimal" ? `proved in ${result.seconds.toFixed(2)} s` : result.bound);
  }
}

/** Table 5 of Bektur (2020), by capacity factor and qualified share. */
const CLASSES = [
  { room: 1.4, qualified: 1, parameters: {} },
  { room: 1.4, qualified: 0.7, parameters: { lambda: 0.02, pertLength: 20, MTLS: 40 } },
  { room: 1.6, qualified: 1, parameters: { lambda: 0.03, maxTry: 50, pertLength: 20, MTLS: 60, q: 0.5 } },
  { room: 1.6, qualified: 0.7, parameters: { lambda: 0.02, maxTry: 50, MTLS: 40, q: 0.3 } },
];

/**
 * @param {number} agents
 * @param {number} jobs
 */
async function classesOfSize(agents, jobs) {
  const trials = [];
  for (const [low, high] of [
    [5, 25],
    [15, 25],
    [25, 35],
  ]) {
    for (const { room, qualified, parameters } of CLASSES) {
      const text = recipe("bottleneck", agents, jobs, { low, high, room, qualified, seed: trials.length + 1 });
      const tuned = /** @type {Record<string, number>} */ (parameters);
      const results = [
        await solve(text, { algorithm: "mits", parameters: tuned }),
        await solve(text, { algorithm: "bottleneck-ts", parameters: { MTLS: tuned.MTLS ?? 80, q: tuned.q ?? 0.4 } }),
        await solve(text, { seconds: 1, workers: 1 }),
      ];
      const best = Math.min(...results.map((r) => r.objective ?? Infinity));
      trials.push(results.map((r) => ({ gap: deviation(r.objective, { best, objective: "" }), seconds: r.seconds })));
    }
  }
  return trials;
}

/** @param {RegExp} pattern */
export async function bottleneck(pattern) {
  await references(pattern);
  if (!pattern.test("classes")) return;
  header("Size, 12 classes each", "mits", "Slowest (s)", "bottleneck-ts", "Slowest (s)", "auto, 1 s", "Slowest (s)");
  for (const [agents, jobs] of [
    [5, 75],
    [5, 100],
    [10, 150],
    [10, 200],
  ]) {
    const trials = await classesOfSize(agents, jobs);
    const cells = [0, 1, 2].flatMap((at) => [percent(mean(trials.map((t) => t[at].gap))), Math.max(...trials.map((t) => t[at].seconds)).toFixed(1)]);
    row(`${agents} × ${jobs}`, ...cells);
  }
}

async function sizes() {
  header("Instance", "Limit (s)", "Gap to its bound", "Seconds", "Memory (MB)");
  const fuzzy = { generate: { type: "fuzzy", agents: 100, jobs: 50, seed: 1 } };
  /** @type {[string, string | object, number][]} */
  const runs = [
    ["Fuzzy 100 × 50, weighted mean", fuzzy, 2],
    ["Fuzzy 100 × 50, max-min", { ...fuzzy, fuzzy: { model: "max-min" } }, 2],
    ...benchmarks(/^.801600/).map((b) => /** @type {[string, string, number]} */ ([b.name, b.text, 1])),
    ...[..."cde"].map((type) => /** @type {[string, string, number]} */ ([`Type ${type}, 200 × 6,400`, recipe(type, 200, 6400), 10])),
  ];
  for (const [name, instance, seconds] of runs) {
    const r = await solve(instance, { seconds, workers: 1 });
    const gap = r.bound === null ? `no bound; ${r.objective}` : percent(Math.abs(deviation(r.objective, { best: r.bound, objective: "" })));
    row(name, seconds, gap, r.seconds.toFixed(2), megabytes(r));
  }
}

async function stops() {
  let [slowest, largest] = [0, 0];
  for (const { id } of JSON.parse(gaplab(["algorithms", "--json"]))) {
    const objective = /mits|bottleneck/.test(id) ? "min-max-load" : "min-cost";
    const signal = AbortSignal.timeout(700);
    const [result, seconds] = await timed(() => solve(recipe("d", 80, 1600), { algorithm: id, objective, seconds: 10, workers: 1, signal }));
    [slowest, largest] = [Math.max(slowest, seconds - 0.7), Math.max(largest, megabytes(result))];
  }
  console.log(`\nEvery algorithm on 80 × 1,600: the slowest stop takes ${Math.round(1000 * slowest)} ms, and the largest worker has ${largest} MB.`);
}

async function reading() {
  header("Reading", "250,000 cells (s)", "1,000,000 cells (s)", "Ratio");
  for (const format of ["json", "csv", "txt"]) {
    const times = [];
    for (const jobs of [1250, 2500, 10_000]) {
      const text = gaplab(["generate", "--type", "d", "--agents", 100, "--jobs", jobs, "--to", format]);
      // The file is read in full before this option is found wanting.
      times.push((await timed(() => solve(text, { algorithm: "none" }).catch(() => {})))[1]);
    }
    row(format, times[1].toFixed(2), times[2].toFixed(2), (times[2] / times[1]).toFixed(1));
  }
}

/** @param {RegExp} pattern */
export async function limits(pattern) {
  for (const part of [stops, sizes, reading]) if (pattern.test(part.name)) await part();
}
