// The workers of one request, and those that wait for the next.
import { cores, Thread } from "./threads.js";

/** @typedef {{ type: "solve" | "tradeoff", text: string, options: string, team: boolean }} Request */

/** WebAssembly memory never shrinks, so a worker that has grown past this is not kept. */
const MAX_IDLE_BYTES = 128 << 20;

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
export class Team {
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
