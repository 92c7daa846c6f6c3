import type { Network } from '../../../src/network/network.js';
import type { Transaction } from '../database/client.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** A run's inputs as they were frozen when it was started. */
export async function loadRunNetwork(db: Transaction, runId: string): Promise<Network> {
  const { network } = await db.runSnapshot.findUniqueOrThrow({ where: { runId }, select: { network: true } });
  return network as unknown as Network;
}

/** Plain SQL hands megabytes over as text, where Prisma would walk every value. */
export async function storeSnapshot(
  tx: Transaction,
  runId: string,
  { network, rowIds }: Snapshot,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "RunSnapshot" ("runId", network, "rowIds")
    VALUES (${runId}, ${JSON.stringify(network)}::jsonb, ${JSON.stringify({ format: 1, ...rowIds })}::jsonb)`;
}
