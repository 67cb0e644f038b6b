// Benchmarks of the WebAssembly build, through the module that the page uses. Usage: ./build.sh bench [SUITE] [PATTERN]
import { cpus } from "node:os";
import { highs } from "./highs.js";
import { holmberg } from "./holmberg.js";
import { papers } from "./papers.js";
import { planner } from "./planner.js";
import { readers } from "./readers.js";
import { reviewers, rules } from "./rules.js";
import { bottleneck, limits } from "./scale.js";

/** @type {Record<string, (pattern: RegExp) => Promise<void>>} */
const suites = { highs, planner, rules, holmberg, reviewers, papers, bottleneck, limits, readers };
const [name = "highs", pattern = ""] = process.argv.slice(2);
if (!suites[name]) {
  console.error(`The suites are ${Object.keys(suites).join(", ")} and page.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}\n`);
await suites[name](new RegExp(pattern));
