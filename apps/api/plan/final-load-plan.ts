import type { Network, Trip } from '../../../src/network/index.js';
import { buildLoadPlan, splitIntoLoops, vehiclesOf } from '../../../src/plan/index.js';
import type { Transaction } from '../database/client.js';
import type { LoadPlanDocument } from './documents.js';
import { prepareLoadPlan } from './prepare-load-plan.js';
import { storeLoadPlan } from './store-plan.js';

/** Routes actual volumes on the published schedule, and checks the result. Call it outside any transaction. */
export async function prepareFinalLoadPlan(
  network: Network,
  trips: Trip[],
  volumes: number[],
): Promise<LoadPlanDocument> {
  const loadPlan = await buildLoadPlan(network, trips, volumes);
  return prepareLoadPlan(network, vehiclesOf(network, splitIntoLoops(network, trips)), loadPlan);
}

export function storeFinalLoadPlan(
  tx: Transaction,
  run: { id: string },
  prepared: LoadPlanDocument,
): Promise<void> {
  return storeLoadPlan(tx, run, 'ACTUAL', prepared);
}
