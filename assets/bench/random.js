// Seeded random numbers for the instances that are generated in JavaScript.

/**
 * @template T
 * @param {number} count
 * @param {(at: number) => T} make
 */
export const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const WORD = 2 ** 32;
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;

/** Knuth's 64-bit linear congruential generator. Only the upper half of its state is used, as the lower is regular. */
export class Random {
  /** @param {number} seed */
  constructor(seed) {
    this.state = BigInt(seed);
    // Small seeds that are close would otherwise begin alike.
    this.fraction();
    this.state ^= this.state >> 32n;
  }

  /** Returns a number from 0 to just under 1. */
  fraction() {
    this.state = BigInt.asUintN(64, this.state * MULTIPLIER + INCREMENT);
    return Number(this.state >> 32n) / WORD;
  }

  /** @param {number} probability */
  chance(probability) {
    return this.fraction() < probability;
  }

  /**
   * Returns a whole number. Both ends are included.
   * @param {number} low
   * @param {number} high
   */
  between(low, high) {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  /**
   * @param {number} mean
   * @param {number} deviation
   */
  normal(mean, deviation) {
    const radius = Math.sqrt(-2 * Math.log(1 - this.fraction()));
    return mean + deviation * radius * Math.cos(2 * Math.PI * this.fraction());
  }

  /**
   * @template T
   * @param {T[]} choices
   */
  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /**
   * Returns different indices below a total, in the order drawn.
   * @param {number} count
   * @param {number} total
   * @param {(at: number) => number} [weight] How likely each is.
   */
  sample(count, total, weight = () => 1) {
    const waits = list(total, (at) => -Math.log(1 - this.fraction()) / weight(at));
    const order = list(total, (at) => at).sort((a, b) => waits[a] - waits[b]);
    return order.slice(0, count);
  }
}
