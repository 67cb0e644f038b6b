// Generators for the eight kinds of instance with teams, minimums, opening costs, together and apart.
import { sum } from "./kit.js";
import { list, Random } from "./random.js";

/** @typedef {(random: Random, agents: number, jobs: number) => object} Generator */

/** @param {number} value */
const hundredths = (value) => Math.round(100 * value) / 100;

/**
 * Forbids a share of the pairs, but leaves each job the agents that it needs.
 * @param {Random} random
 * @param {(number | null)[][]} cost
 * @param {number} share
 * @param {(job: number) => number} need
 */
function forbid(random, cost, share, need) {
  for (const job of cost[0].keys()) {
    const barred = cost.filter(() => random.chance(share));
    for (const row of barred.slice(0, cost.length - need(job))) row[job] = null;
  }
  return cost;
}

/**
 * @param {number} total
 * @param {number[]} weights
 */
const divide = (total, weights) => weights.map((weight) => (total * weight) / sum(weights));

/**
 * Divides work among people on half, three-quarter and full time.
 * @param {Random} random
 * @param {number} agents
 * @param {number} work
 */
function contractedShares(random, agents, work) {
  const quarters = list(agents, () => random.between(2, 4));
  return divide(work, quarters);
}

/**
 * Three reviewers a paper, at even loads. A score falls with the distance between their subjects.
 * @type {Generator}
 */
function reviewers(random, agents, jobs) {
  const [team, slope, noise, conflicts] = [3, 2.2, 0.15, 0.03];
  const subjects = list(jobs, () => random.fraction());
  const scores = list(agents, () => {
    const own = random.fraction();
    return subjects.map((other) => hundredths(Math.max(0, random.normal(1 - slope * Math.abs(own - other), noise))));
  });
  const load = (team * jobs) / agents;
  return {
    objective: "max-profit",
    agentsPerJob: team,
    minJobs: Math.floor(load) - 1,
    maxJobs: Math.ceil(load) + 1,
    cost: forbid(random, scores, conflicts, () => team),
  };
}

/**
 * Two markers a thesis, within their hours.
 * @type {Generator}
 */
function markers(random, agents, jobs) {
  const [team, unqualified, room] = [2, 0.4, 1.05];
  const demand = list(jobs, () => random.pick([3, 4, 6, 10, 16]));
  const capacity = contractedShares(random, agents, team * sum(demand)).map((share) => Math.ceil(room * share));
  const ranks = list(agents, () => list(jobs, () => random.between(1, 9)));
  return { agentsPerJob: team, cost: forbid(random, ranks, unqualified, () => team), resources: [{ demand, capacity }] };
}

/**
 * Students rank four courses, of which some are popular. A course runs with enough students or not at all.
 * @type {Generator}
 */
function courses(random, agents, jobs) {
  const [choices, unranked, skew, fewest, most] = [4, 20, 0.7, 1.1, 1.6];
  const wishes = list(jobs, () => random.sample(choices, agents, (course) => (course + 1) ** -skew));
  return {
    cost: list(agents, (course) => wishes.map((ranked) => ranked.indexOf(course) + 1 || unranked)),
    openCost: 0,
    minJobs: Math.ceil((fewest * jobs) / agents),
    maxJobs: Math.ceil((most * jobs) / agents),
  };
}

/**
 * Staff at different hourly rates, each of whom must work close to the hours of their contract.
 * @type {Generator}
 */
function contracts(random, agents, jobs) {
  const [unqualified, least, most] = [0.4, 0.93, 1.1];
  const demand = list(jobs, () => random.between(2, 16));
  const shares = contractedShares(random, agents, sum(demand));
  const wages = list(agents, () => {
    const rate = random.between(10, 30);
    return demand.map((hours) => hours * (rate + random.between(0, 10)));
  });
  const minimum = shares.map((share) => Math.floor(least * share));
  const capacity = shares.map((share) => Math.ceil(most * share));
  return { cost: forbid(random, wages, unqualified, () => 1), resources: [{ demand, minimum, capacity }] };
}

/**
 * Depots to open for customers in five towns. A larger depot costs less for each pallet.
 * @type {Generator}
 */
function sites(random, agents, jobs) {
  const [towns, mapSide, townSpread, room] = [5, 100, 8, 2.5];
  const place = () => list(2, () => mapSide * random.fraction());
  const centres = list(towns, place);
  const customers = list(jobs, () => random.pick(centres).map((centre) => random.normal(centre, townSpread)));
  const demand = list(jobs, () => 1 + Math.floor(Math.exp(random.normal(3, 0.7))));
  const sizes = list(agents, () => random.between(100, 200));
  const capacity = divide(room * sum(demand), sizes).map(Math.ceil);
  return {
    cost: list(agents, place).map(([x, y]) => customers.map(([u, v], j) => hundredths(demand[j] * Math.hypot(x - u, y - v)))),
    resources: [{ demand, capacity }],
    openCost: capacity.map((pallets) => Math.round(Math.sqrt(pallets) * random.between(300, 500))),
  };
}

/**
 * Bin packing, with the sizes of Falkenauer's uniform class.
 * @type {Generator}
 */
function bins(random, agents, jobs) {
  const demand = list(jobs, () => random.between(20, 100));
  return { cost: list(agents, () => list(jobs, () => 0)), openCost: 1, resources: [{ demand, capacity: 150 }] };
}

/**
 * Pupils go into classes of even size and even need of support, with a friend and away from rivals.
 * @type {Generator}
 */
function classes(random, agents, jobs) {
  const [pupilsPerFriendship, pupilsPerRivalry, room] = [6, 2, 1.08];
  const demand = list(jobs, () => random.pick([0, 0, 0, 1, 2, 5]));
  const order = random.sample(jobs, jobs);
  const together = list(Math.floor(jobs / pupilsPerFriendship), (at) => order.slice(2 * at, 2 * at + 2));
  const apart = [];
  while (apart.length < jobs / pupilsPerRivalry) {
    const rivals = random.sample(random.between(2, 3), jobs);
    if (!together.some((friends) => friends.every((pupil) => rivals.includes(pupil)))) apart.push(rivals);
  }
  return {
    cost: list(agents, () => list(jobs, () => random.between(1, 9))),
    minJobs: Math.floor(jobs / agents) - 1,
    maxJobs: Math.ceil(jobs / agents) + 1,
    resources: [{ demand, capacity: Math.ceil((room * sum(demand)) / agents) }],
    together,
    apart,
  };
}

/**
 * Shifts of one to three people, at even hours. After a shift, a person rests for the next two.
 * @type {Generator}
 */
function rota(random, agents, jobs) {
  const [away, least, most, rest] = [0.3, 0.85, 1.12, 2];
  const agentsPerJob = list(jobs, () => random.between(1, 3));
  const demand = list(jobs, () => random.pick([4, 6, 8, 12]));
  const share = sum(demand.map((hours, j) => hours * agentsPerJob[j])) / agents;
  const dislikes = list(agents, () => list(jobs, () => random.between(0, 5)));
  return {
    agentsPerJob,
    cost: forbid(random, dislikes, away, (j) => agentsPerJob[j]),
    apart: list(jobs - rest, (first) => list(rest + 1, (at) => first + at)),
    resources: [{ demand, minimum: Math.floor(least * share), capacity: Math.ceil(most * share) }],
  };
}

/** @type {Record<string, Generator>} */
const GENERATORS = { reviewers, markers, courses, contracts, sites, bins, classes, rota };

/**
 * Returns an instance as JSON.
 * @param {string} kind
 * @param {number} agents
 * @param {number} jobs
 * @param {number} seed
 */
export const generate = (kind, agents, jobs, seed) => JSON.stringify(GENERATORS[kind](new Random(seed), agents, jobs));
