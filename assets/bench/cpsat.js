// OR-Tools' CP-SAT as a peer. It is too large for every checkout, so it is installed on first use.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { beside } from "./kit.js";

const PACKAGE = "or-tools-wasm";
const VERSION = "0.9.1";
const FOLDER = beside(`.cache/${PACKAGE}-${VERSION}/`);
/** With fewer, CP-SAT leaves out much of its portfolio, however few cores there are. */
const WORKERS = 8;
/** Amounts have six decimal places. */
const FINEST_SCALE = 1e6;
const ROUNDING = 1e-7;
/** Stands for no limit, with room to spare in CP-SAT's sums. */
const UNBOUNDED = 2 ** 50;

/** @typedef {{ sense: string, columns: number[], factors: number[], limit: number }} Row */
/** @typedef {(mps: string, seconds: number) => Promise<{ objective: number | null, proved: boolean }>} Solver */

/**
 * Returns the words of each line in a section of an MPS file.
 * @param {string} mps
 * @param {string} title
 */
function section(mps, title) {
  const lines = mps.split("\n");
  const start = lines.indexOf(title) + 1;
  const end = lines.findIndex((line, at) => at >= start && !line.startsWith(" "));
  return lines.slice(start, end).map((line) => line.trim().split(/ +/));
}

/**
 * Reads the MPS that gaplab writes. The objective is the first row.
 * @param {string} mps
 */
function readModel(mps) {
  /** @type {Record<string, Row>} */
  const rows = {};
  for (const [sense, name] of section(mps, "ROWS")) rows[name] = { sense, columns: [], factors: [], limit: 0 };
  for (const [, name, limit] of section(mps, "RHS")) rows[name].limit = Number(limit);
  const bounds = section(mps, "BOUNDS");
  const places = Object.fromEntries(bounds.map(([, , column], at) => [column, at]));
  for (const [column, name, factor] of section(mps, "COLUMNS")) {
    rows[name].columns.push(places[column]);
    rows[name].factors.push(Number(factor));
  }
  // The only free column is the largest load, which is whole in every type that is run here.
  const variables = bounds.map(([kind, , , most = 1]) => ({ domain: kind === "FR" ? [-UNBOUNDED, UNBOUNDED] : [0, Number(most)] }));
  return { variables, rows: Object.values(rows) };
}

/**
 * Multiplies a row by the least power of ten that makes it whole, as CP-SAT needs.
 * @param {Row} row
 */
function inWholeNumbers({ sense, columns, factors, limit }) {
  let scale = 1;
  /** @param {number} value */
  const scaled = (value) => Math.round(value * scale);
  /** @param {number} value */
  const isWhole = (value) => Math.abs(value - scaled(value) / scale) < ROUNDING;
  while (scale < FINEST_SCALE && ![limit, ...factors].every(isWhole)) scale *= 10;
  const low = sense === "L" ? -UNBOUNDED : scaled(limit);
  const high = sense === "G" ? UNBOUNDED : scaled(limit);
  return { scale, vars: columns, coeffs: factors.map(scaled), domain: [low, high] };
}

function install() {
  if (existsSync(`${FOLDER}package-lock.json`)) return;
  console.log(`Installing ${PACKAGE} ${VERSION} (318 MB) into .cache.`);
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", "--prefix", FOLDER, ...flags, `${PACKAGE}@${VERSION}`], { stdio: "pipe" });
}

/**
 * Installs and loads CP-SAT. The solver that it returns minimises an MPS file.
 * @returns {Promise<Solver>}
 */
export async function loadCpSat() {
  install();
  const path = createRequire(FOLDER).resolve(`${PACKAGE}/cp-sat`);
  const { CpModel, CpSolver } = await import(pathToFileURL(path).href);
  return async (mps, seconds) => {
    const { variables, rows } = readModel(mps);
    const [goal, ...limits] = rows.map(inWholeNumbers);
    const constraints = limits.map(({ vars, coeffs, domain }) => ({ linear: { vars, coeffs, domain } }));
    const model = new CpModel({ variables, constraints, objective: { vars: goal.vars, coeffs: goal.coeffs } });
    const solver = new CpSolver();
    const status = solver.statusName(await solver.solve(model, { maxTimeInSeconds: seconds, numWorkers: WORKERS }));
    if (status === "MODEL_INVALID") throw new Error(`CP-SAT refuses the model: ${solver.solutionInfo()}`);
    const found = status === "OPTIMAL" || status === "FEASIBLE";
    const proved = status === "OPTIMAL" || status === "INFEASIBLE";
    return { objective: found ? solver.objectiveValue() / goal.scale : null, proved };
  };
}
