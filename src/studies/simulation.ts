import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { checkSeed, DEFAULT_SEED, seededRandom } from '../generate/seed.js';
import type { Network, Trip } from '../network/network.js';
import { evaluateSchedule, freightCosts, scenarioVolumes } from '../solver/index.js';
import { describeCosts, type CostDistribution } from './distribution.js';
import { provenCost, type ProvenCost } from './figures.js';
import { refuseSetting, STUDY_LIMITS, type StudyOptions } from './options.js';

/** `symmetric`: uniform in volume ± deviation, never below 0. `upward`: uniform in volume to volume + deviation. */
export type VolumeSwing = 'symmetric' | 'upward';

export interface SimulationOptions extends Pick<StudyOptions, 'timeLimit' | 'signal' | 'onProgress'> {
  weeks?: number;
  seed?: number;
  swing?: VolumeSwing;
}

export interface SimulationStudy {
  format: 1;
  study: 'simulation';
  seed: number;
  swing: VolumeSwing;
  /** Fewer than `weeksAsked` if time ran out. */
  weeks: number;
  weeksAsked: number;
  vehicleCost: number;
  /** The schedule's cost at nominal volumes. */
  nominalCost: number;
  /** The schedule's cost in the worst case that the network's budget allows. */
  worstCase: ProvenCost;
  /** Weeks dearer than `worstCase.cost`. Orders swing independently, so a week may exceed the budget. */
  weeksAboveWorstCase: number;
  costs: CostDistribution;
}

export const DEFAULT_WEEKS = 500;

const WORST_CASE_TIME_SHARE = 0.3;
/** A batch cannot be interrupted, so it is sized to take about this long. */
const BATCH_SECONDS = 1;
const LARGEST_BATCH = 500;

/** Draws random cycles ("weeks"), routes each one's freight afresh on a fixed schedule, and describes the costs. */
export async function simulateWeeks(
  network: Network,
  trips: Trip[],
  options: SimulationOptions = {},
): Promise<SimulationStudy> {
  const { weeks = DEFAULT_WEEKS, seed = DEFAULT_SEED, swing = 'symmetric', timeLimit, signal } = options;
  checkSimulationOptions(options);
  const random = seededRandom(seed);
  const deadline = performance.now() + (timeLimit ?? Infinity) * 1000;

  const priced = await evaluateSchedule(network, trips, {
    timeLimit: timeLimit && timeLimit * WORST_CASE_TIME_SHARE,
    signal,
  });
  const [nominalFreight] = await freightCosts(network, trips, [scenarioVolumes(network, [])]);

  const costs: number[] = [];
  let batchSize = 1;
  while (batchSize > 0) {
    signal?.throwIfAborted();
    const started = performance.now();
    const volumeSets = Array.from({ length: batchSize }, () => drawVolumes(network, swing, random));
    for (const freight of await freightCosts(network, trips, volumeSets))
      costs.push(priced.vehicleCost + freight);
    options.onProgress?.({ done: costs.length, total: weeks });

    const now = performance.now();
    const weeksIn = (milliseconds: number): number => (milliseconds * batchSize) / (now - started);
    const wanted = Math.max(2 * Math.min(batchSize, 2), weeksIn(BATCH_SECONDS * 1000));
    batchSize = Math.floor(Math.min(wanted, LARGEST_BATCH, weeksIn(deadline - now), weeks - costs.length));
  }

  return {
    format: 1,
    study: 'simulation',
    seed,
    swing,
    weeks: costs.length,
    weeksAsked: weeks,
    vehicleCost: priced.vehicleCost,
    nominalCost: priced.vehicleCost + nominalFreight,
    worstCase: provenCost({ cost: priced.cost, lowerBound: priced.attainedCost }),
    weeksAboveWorstCase: costs.filter((cost) => cost > priced.cost * (1 + 1e-9)).length,
    costs: describeCosts(costs),
  };
}

export function checkSimulationOptions({
  weeks = DEFAULT_WEEKS,
  seed = DEFAULT_SEED,
}: SimulationOptions): void {
  checkSeed(seed);
  if (!Number.isInteger(weeks) || weeks < 1 || weeks > STUDY_LIMITS.weeks) {
    refuseSetting('weeks', `must be a whole number from 1 to ${STUDY_LIMITS.weeks}, not ${weeks}`);
  }
}

function drawVolumes(network: Network, swing: VolumeSwing, random: RandomGenerator): number[] {
  return network.orders.map(({ volume, deviation }) => {
    const draw = uniformFloat64(random);
    return Math.max(0, volume + deviation * (swing === 'upward' ? draw : 2 * draw - 1));
  });
}
