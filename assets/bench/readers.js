// How the time to read grows with the input, for each kind of text, and how soon one past the limits is refused.
import { header, row, solve, timed } from "./kit.js";

const AGENTS = 20;
const SMALL = 1_000;
const REPEATS = 3;

/** @param {number} count */
const range = (count) => Array.from({ length: count }, (_, at) => at);

/**
 * @param {number} i
 * @param {number} j
 */
const value = (i, j) => 1 + ((i * 31 + j * 17) % 97);

/**
 * Returns a matrix as lines, each made of its agent's number and its values.
 * @param {number} agents
 * @param {number} jobs
 * @param {(i: number, values: number[]) => string} line
 */
const lines = (agents, jobs, line) =>
  range(agents)
    .map((i) =>
      line(
        i,
        range(jobs).map((j) => value(i, j)),
      ),
    )
    .join("\n");

/** @param {number} jobs */
const jobNames = (jobs) => range(jobs).map((j) => `j${j}`);

/**
 * Each kind writes a table of costs of a size.
 * @type {Record<string, (agents: number, jobs: number) => string>}
 */
const kinds = {
  "Python lists": (m, n) => `costs = [\n${lines(m, n, (_, values) => `[${values}],`)}\n]`,
  "Another tool's JSON": (m, n) => `{"costs": [\n${lines(m, n, (i, values) => `${i ? "," : ""}[${values}]`)}\n]}`,
  MathProg: (m, n) => `param c : ${jobNames(n).join(" ")} :=\n${lines(m, n, (i, values) => `a${i} ${values.join(" ")}`)};`,
  GAMS: (m, n) => `Table c(i,j)\n    ${jobNames(n).join(" ")}\n${lines(m, n, (i, values) => `a${i} ${values.join(" ")}`)};`,
  LINGO: (m, n) => `SETS:\nA /1..${m}/; J /1..${n}/; L(A, J): C;\nENDSETS\nDATA:\nC = ${lines(m, n, (_, values) => values.join(" "))};\nENDDATA`,
  LaTeX: (m, n) =>
    `\\begin{tabular}{l}\nCost & ${jobNames(n).join(" & ")} \\\\\n${lines(m, n, (i, values) => `a${i} & ${values.join(" & ")} \\\\`)}\n\\end{tabular}`,
  "Machine and time": (m, n) => `${n} ${m}\n${m}\n${lines(n, m, (_, values) => values.map((time, i) => `${i} ${time}`).join(" "))}`,
  "Pairs with no known titles": (m, n) => `kto,co,koszt\n${lines(m, n, (i, values) => values.map((cost, j) => `a${i},j${j},${cost}`).join("\n"))}`,
  Choices: (m, n) => `Name,First choice,Second choice,Third choice\n${lines(n, 3, (j) => `p${j},${range(3).map((k) => `a${(j + k) % m}`)}`)}`,
};

/**
 * Returns the seconds until a text has been read. The algorithm does not exist, so nothing is solved.
 * @param {string} text
 * @param {RegExp} outcome
 */
async function secondsToRead(text, outcome) {
  // A worker keeps the last text that it has read, so each differs by an empty line.
  const runs = [];
  for (const padding of range(REPEATS)) {
    const options = { algorithm: "none", workers: 1, answers: { "max-jobs": "any", rows: text.startsWith("Name") ? "jobs" : "agents" } };
    const [message, seconds] = await timed(() => solve(text + "\n".repeat(padding), options).catch((error) => error.message));
    runs.push(seconds);
    if (!outcome.test(message)) throw new Error(`expected ${outcome}, but got "${message}"`);
  }
  return Math.min(...runs);
}

/** @param {RegExp} pattern */
export async function readers(pattern) {
  header("Text", `${AGENTS} × ${SMALL} (s)`, `${AGENTS} × ${10 * SMALL} (s)`, "Ratio", "Refusal (s)");
  for (const [name, write] of Object.entries(kinds)) {
    if (!pattern.test(name)) continue;
    const small = await secondsToRead(write(AGENTS, SMALL), /"none"/);
    const large = await secondsToRead(write(AGENTS, 10 * SMALL), /"none"/);
    const refused = await secondsToRead(name === "Choices" ? write(AGENTS, 1_000_000) : write(2_500, 2_000), /limit/);
    row(name, small.toFixed(3), large.toFixed(3), (large / small).toFixed(1), refused.toFixed(2));
  }
}
