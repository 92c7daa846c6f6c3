import type { Transaction } from '../../database/client.js';
import { announce } from '../run-state.js';

export interface Bounds {
  cost: number;
  lowerBound: number;
}

/** Adds a point to the chart of the joint plan's bounds. */
export async function addBound(tx: Transaction, runId: string, { cost, lowerBound }: Bounds): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "RunBound" (id, "runId", seconds, cost, "lowerBound")
    SELECT gen_random_uuid(), id, extract(epoch FROM clock_timestamp() - "startedAt"), ${cost}, ${lowerBound}
    FROM "Run" WHERE id = ${runId} AND status = 'RUNNING'`;
  await announce(tx, runId);
}
