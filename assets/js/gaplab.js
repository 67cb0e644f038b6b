// GAP Lab's solvers, in workers. The manual's "Command and JavaScript module" describes this interface.
import { cores, mainModule, Thread } from "./threads.js";

/**
 * @typedef {object} Result
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {number | null} objective
 * @property {number | null} bound
 * @property {(number | null)[] | null} assignment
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
 * @property {(number | null)[]} [start]
 * @property {boolean} [record]
 * @property {(result: Result) => void} [onProgress]
 * @property {AbortSignal} [signal]
 */

/**
 * @typedef {Record<string, string>} RawResult The JSON of each field of a result, by key. Amounts keep every digit in this form.
 * @typedef {{ type: "solve", text: string, options: string, team: boolean }} Request
 */

/** A worker that has not answered a stop within this many milliseconds is ended, and its last progress stands. */
const STOP_TIMEOUT_MS = 120;
/** WebAssembly memory never shrinks, so a worker that has grown past this is not kept. */
const MAX_IDLE_BYTES = 128 << 20;

const STOPPED_EARLY = "it was stopped before it found an assignment";
const CRASHED = "the solver crashed or ran out of memory: try again, with fewer workers or a smaller instance";

/**
 * The idle workers.
 * @type {Thread[]}
 */
const pool = [];

/**
 * Takes a worker from the pool, or starts one.
 * @param {WebAssembly.Module} module
 * @returns {Thread}
 */
function acquire(module) {
  const thread = pool.pop() ?? new Thread(module);
  if (thread.ended) return acquire(module);
  thread.setIdle(false);
  return thread;
}

/**
 * Returns a worker to the pool, or ends it.
 * @param {Thread} thread
 * @param {number} [memory]
 */
function release(thread, memory = 0) {
  thread.listener = () => {};
  thread.setIdle(true);
  if (thread.ended || memory > MAX_IDLE_BYTES || pool.length >= cores) thread.end();
  else pool.push(thread);
}

/** The workers of one solve. The lead reports the result, and helpers only share incumbents. */
class Team {
  /** The number of workers that have been started, the lead included. */
  size = 1;

  /**
   * @param {WebAssembly.Module} module
   * @param {Request} request
   */
  constructor(module, request) {
    this.module = module;
    this.request = request;
    this.lead = acquire(module);
    this.running = new Set([this.lead]);
    this.lead.send({ ...request, member: 0 });
  }

  /**
   * Starts helpers until the team has this size.
   * @param {number} size
   */
  growTo(size) {
    while (this.size < size) {
      const helper = acquire(this.module);
      helper.listener = ({ type, body, memory }) => {
        if (type === "incumbent") this.broadcast(helper, body);
        else this.remove(helper, memory);
      };
      helper.send({ ...this.request, member: this.size });
      this.running.add(helper);
      this.size++;
    }
  }

  /**
   * Passes one worker's incumbent on to the others.
   * @param {Thread} sender
   * @param {string} text
   */
  broadcast(sender, text) {
    for (const thread of this.running) {
      if (thread !== sender) thread.send({ type: "incumbent", text });
    }
  }

  /**
   * @param {Thread} thread
   * @param {number} [memory]
   */
  remove(thread, memory) {
    this.running.delete(thread);
    release(thread, memory);
  }

  /**
   * Releases the lead and stops the helpers, each of which is released when it answers.
   * @param {number} [memory] The lead's.
   */
  close(memory) {
    this.remove(this.lead, memory);
    for (const helper of this.running) helper.send({ type: "stop" });
  }
}

/**
 * @param {Record<string, unknown>} fields
 * @param {(value: unknown) => string} convert
 * @returns {Record<string, string>}
 */
function mapValues(fields, convert) {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, convert(value)]));
}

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
 * @param {Record<string, unknown>} fields
 * @returns {RawResult}
 */
function toRaw(fields) {
  return mapValues(fields, (value) => JSON.stringify(value));
}

/**
 * @param {string} body A worker's result: a line for each field, with a tab between its key and its JSON.
 * @returns {RawResult}
 */
function parseRaw(body) {
  /** @type {RawResult} */
  const raw = {};
  for (const line of body.split("\n")) {
    const tab = line.indexOf("\t");
    raw[line.slice(0, tab)] = line.slice(tab + 1);
  }
  return raw;
}

/**
 * @param {RawResult} raw
 * @param {number} workers A worker knows only of itself.
 * @param {number} [memory]
 * @returns {Result}
 */
function toResult(raw, workers, memory) {
  const fields = Object.keys(raw).map((key) => `"${key}":${key === "workers" ? workers : raw[key]}`);
  const text = `{${fields.join(",")}}`;
  return Object.defineProperties(JSON.parse(text), { text: { value: text }, memory: { value: memory } });
}

/**
 * Returns the result that stands until the first progress.
 * @param {Options} options
 * @returns {RawResult}
 */
function emptyResult(options) {
  return toRaw({
    status: "unknown",
    objective: null,
    bound: null,
    assignment: null,
    algorithm: options.algorithm ?? "auto",
    seed: options.seed ?? 1,
    iterations: 0,
    seconds: 0,
    workers: 1,
  });
}

/**
 * Makes a final result of the last progress.
 * @param {RawResult} progress
 * @returns {RawResult}
 */
function asStopped(progress) {
  const reason = JSON.parse(progress.status) === "unknown" ? { reason: STOPPED_EARLY } : {};
  return { ...progress, ...toRaw({ ...reason, stop: "stopped" }) };
}

/**
 * Handles the lead's messages until it ends, or fails to answer a stop.
 * @param {Team} team
 * @param {number} workers The size that the team may grow to.
 * @param {Options} options
 * @returns {Promise<Result>}
 */
function awaitResult(team, workers, options) {
  const { onProgress, signal } = options;
  /** @type {RawResult | undefined} */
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
      resolve(toResult(asStopped(latest ?? emptyResult(options)), team.size));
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
        case "progress":
          latest = parseRaw(body);
          onProgress?.(toResult(latest, team.size, memory));
          break;
        case "done":
          finish(memory);
          resolve(toResult(parseRaw(body), team.size, memory));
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
 * Solves an instance. It resolves to the best so far when the signal aborts, and rejects on bad input.
 * @param {object | string} instance Instance JSON, or the text of a file in any text format.
 * @param {Options} [options]
 * @returns {Promise<Result>}
 */
export async function solve(instance, options = {}) {
  const { onProgress, signal, parameters, answers, ...settings } = options;
  const workers = settings.workers || (settings.iterations ? 1 : Math.max(1, cores - 1));
  const textSettings = { parameters: parameters && mapValues(parameters, String), answers: answers && mapValues(answers, String) };
  /** @type {Request} */
  const request = {
    type: "solve",
    text: typeof instance === "string" ? instance : (JSON.stringify(instance, finiteOnly) ?? ""),
    options: JSON.stringify({ ...settings, ...textSettings }, finiteOnly),
    team: workers > 1,
  };
  const team = new Team(await mainModule(), request);
  return awaitResult(team, workers, { ...settings, onProgress, signal });
}
