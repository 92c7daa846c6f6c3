import { isWithinGap, type CoalitionRecord } from '../../../../src/coalitions/record.js';
import type { Database } from '../../database/client.js';
import type { Run } from '../../generated/prisma/client.js';
import { recordFrom } from '../schedules.js';
import { haveSameNetwork } from '../snapshot.js';

/** If the earlier run solved the very same problem, all that it proved still holds, and this run goes on from there. */
export async function inheritedRecords(db: Database, run: Run): Promise<CoalitionRecord[]> {
  const { earlierRunId, inputDigest, budget, violationProbability, gap } = run;
  if (earlierRunId === null) return [];
  const sameInputs = (await haveSameNetwork(db, run.id, earlierRunId)) ? {} : { inputDigest };
  const rows = await db.coalition.findMany({
    where: {
      run: { id: earlierRunId, ...sameInputs, budget, violationProbability },
      solves: { gt: 0 },
      // The cost of a union does not belong to the row's own schedule.
      parts: { isEmpty: true },
    },
  });
  return rows.map((row) => ({
    ...recordFrom(row),
    proven: isWithinGap(row.cost, row.lowerBound, gap),
    failures: 0,
    seconds: 0,
  }));
}
