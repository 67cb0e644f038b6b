// What a worker reports, as results and curves. Their text keeps the digits that a JavaScript number would lose.
/** @import { Curve, CurveOptions, Options, Result } from "./gaplab.js" */

/** @typedef {Record<string, string>} RawResult The JSON of each field of a result, by key. */

/**
 * @template T
 * @typedef {object} Reader
 * @property {(body: string, workers: number, memory?: number) => T} read Reads progress or the last word.
 * @property {(body: string | undefined, workers: number) => T} stopped Makes the last progress, if any, the last word.
 */

const STOPPED_EARLY = "it was stopped before it found an assignment";

/**
 * @param {Record<string, unknown>} fields
 * @param {(value: unknown) => string} convert
 * @returns {Record<string, string>}
 */
export function mapValues(fields, convert) {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, convert(value)]));
}

/**
 * @param {string} text
 * @param {number} [memory]
 * @returns {any}
 */
function withText(text, memory) {
  return Object.defineProperties(JSON.parse(text), { text: { value: text }, memory: { value: memory } });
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
  return withText(`{${fields.join(",")}}`, memory);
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
 * @param {Options} options
 * @returns {Reader<Result>}
 */
export function resultReader(options) {
  return {
    read: (body, workers, memory) => toResult(parseRaw(body), workers, memory),
    stopped: (body, workers) => toResult(asStopped(body ? parseRaw(body) : emptyResult(options)), workers),
  };
}

/**
 * A worker sends a curve as plain JSON. Its progress has points, and no stop.
 * @param {CurveOptions} options
 * @returns {Reader<Curve>}
 */
export function curveReader(options) {
  const empty = JSON.stringify({ points: [], by: options.by ?? "", status: "unknown", complete: false, seconds: 0, reason: STOPPED_EARLY });
  return {
    read: (body, _, memory) => withText(body, memory),
    stopped: (body = empty) => withText(`${body.slice(0, -1)},"stop":"stopped"}`),
  };
}
