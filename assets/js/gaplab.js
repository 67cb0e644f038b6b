// GAP Lab's solvers, in workers. The manual's "Command and JavaScript module" describes this interface.
import { curveReader, mapValues, resultReader } from "./answers.js";
import { Team } from "./team.js";
import { cores, mainModule } from "./threads.js";

/**
 * @typedef {object} Result
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {number | null} objective
 * @property {number | null} bound
 * @property {(number | null)[] | null} assignment
 * @property {number[][]} [teams] Each job's agents, where some job needs several.
 * @property {string} algorithm
 * @property {number} seed
 * @property {number} iterations
 * @property {number} seconds
 * @property {string} [stop]
 * @property {string} [reason]
 * @property {number} [workers]
 * @property {string} [text] The result as JSON, with every digit. Not enumerable.
 * @property {number} [memory] The bytes that the first worker held. Not enumerable.
 */

/**
 * @typedef {object} Options
 * @property {string} [algorithm]
 * @property {number} [seconds]
 * @property {number} [iterations]
 * @property {number} [seed]
 * @property {number} [workers]
 * @property {Record<string, string | number>} [parameters]
 * @property {string} [objective]
 * @property {number} [instance]
 * @property {Record<string, string | number>} [answers]
 * @property {Record<string, string>} [mapping] The role of each table, column or row, by its title or address.
 * @property {number | number[]} [forbid] Costs that mean "forbidden".
 * @property {(text: string) => void} [onNotice] Hears what the reader assumed or left aside.
 * @property {(number | null)[]} [start]
 * @property {boolean} [record]
 * @property {{ from?: number, until?: { step?: number, work?: number, improvements?: number }, room?: number, outline?: boolean }} [window]
 * @property {(result: Result) => void} [onProgress]
 * @property {AbortSignal} [signal]
 */

/**
 * @typedef {object} Curve
 * @property {(Result & { load: number })[]} points By rising load.
 * @property {string} by
 * @property {Result["status"]} status
 * @property {boolean} complete
 * @property {number} seconds
 * @property {string} [stop]
 * @property {string} [reason]
 * @property {string} [text] The curve as JSON, with every digit. Not enumerable.
 */

/** @typedef {Omit<Options, "start" | "record" | "window" | "onProgress"> & { by?: string, onProgress?: (curve: Curve) => void }} CurveOptions */

/** A worker that has not answered a stop within this many milliseconds is ended, and its last progress stands. */
const STOP_TIMEOUT_MS = 120;

const CRASHED = "the solver crashed or ran out of memory: try again, with fewer workers or a smaller instance";

/**
 * JSON would turn such a number into null, which means something else.
 * @param {string} key
 * @param {unknown} value
 * @returns {unknown}
 */
function finiteOnly(key, value) {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${value} at "${key}" is not a finite number; null forbids a pair`);
  return ArrayBuffer.isView(value) ? Array.from(/** @type {Float64Array} */ (value)) : value;
}

/**
 * Handles the lead's messages until it ends, or fails to answer a stop.
 * @template T
 * @param {Team} team
 * @param {number} workers The size that the team may grow to.
 * @param {import("./answers.js").Reader<T>} reader
 * @param {{ onProgress?: (progress: T) => void, onNotice?: (text: string) => void, signal?: AbortSignal }} options
 * @returns {Promise<T>}
 */
function awaitAnswer(team, workers, reader, { onProgress, onNotice, signal }) {
  /** @type {string | undefined} */
  let latest;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  return new Promise((resolve, reject) => {
    /** @param {number} [memory] */
    const finish = (memory) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      team.close(memory);
    };
    const terminate = () => {
      team.lead.end();
      finish();
      resolve(reader.stopped(latest, team.size));
    };
    const stop = () => {
      team.lead.send({ type: "stop" });
      timer = setTimeout(terminate, STOP_TIMEOUT_MS);
    };
    team.lead.listener = ({ type, body, memory }) => {
      switch (type) {
        case "incumbent":
          team.broadcast(team.lead, body);
          break;
        case "start-helpers":
          if (!signal?.aborted) team.growTo(workers);
          break;
        case "notice":
          onNotice?.(body);
          break;
        case "progress":
          latest = body;
          onProgress?.(reader.read(body, team.size, memory));
          break;
        case "done":
          finish(memory);
          resolve(reader.read(body, team.size, memory));
          break;
        default:
          finish(memory);
          reject(new Error(type === "error" ? body : CRASHED));
      }
    };
    if (signal?.aborted) stop();
    else signal?.addEventListener("abort", stop, { once: true });
  });
}

/**
 * @param {"solve" | "tradeoff"} type
 * @param {object | string} instance
 * @param {Options | CurveOptions} options
 * @param {number} workers
 * @returns {import("./team.js").Request}
 */
function toRequest(type, instance, options, workers) {
  const { onProgress: _onProgress, signal: _signal, onNotice, parameters, answers, mapping, forbid, ...settings } = options;
  const allAnswers = mapValues(answers ?? {}, String);
  for (const [part, role] of Object.entries(mapping ?? {})) allAnswers[`map ${part}`] = String(role);
  if (forbid !== undefined && forbid !== null) allAnswers.forbid = [forbid].flat().join(" ");
  const textSettings = { parameters: parameters && mapValues(parameters, String), answers: allAnswers, notices: Boolean(onNotice) };
  return {
    type,
    text: typeof instance === "string" ? instance : (JSON.stringify(instance, finiteOnly) ?? ""),
    options: JSON.stringify({ ...settings, ...textSettings }, finiteOnly),
    team: workers > 1,
  };
}

/**
 * Solves an instance. It resolves to the best so far when the signal aborts, and rejects on bad input.
 * @param {object | string} instance Instance JSON, or the text of a file in any text format.
 * @param {Options} [options]
 * @returns {Promise<Result>}
 */
export async function solve(instance, options = {}) {
  // The caller may change its options while the module loads.
  const own = { ...options };
  const workers = own.workers || (own.iterations ? 1 : Math.max(1, cores - 1));
  const request = toRequest("solve", instance, own, workers);
  return awaitAnswer(new Team(await mainModule(), request), workers, resultReader(own), own);
}

/**
 * Finds the curve of cost against the largest load, on one worker. It ends and rejects as solve does.
 * @param {object | string} instance Instance JSON, or the text of a file in any text format.
 * @param {CurveOptions} [options]
 * @returns {Promise<Curve>}
 */
export async function tradeoff(instance, options = {}) {
  const own = { ...options };
  const request = toRequest("tradeoff", instance, own, 1);
  return awaitAnswer(new Team(await mainModule(), request), 1, curveReader(own), own);
}
