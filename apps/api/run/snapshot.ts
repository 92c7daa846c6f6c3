import type { Network } from '../../../src/network/network.js';
import type { Transaction } from '../database/client.js';
import { snapshotRound, type Snapshot } from '../snapshot/snapshot.js';
import { Refusal } from '../validation/refusal.js';

/** A run's inputs as they were frozen when it was started. */
export async function loadRunNetwork(db: Transaction, runId: string): Promise<Network> {
  const { network } = await db.runSnapshot.findUniqueOrThrow({ where: { runId }, select: { network: true } });
  return network as unknown as Network;
}

/** A round's inputs as they are now, or null if its alliance has no carrier left. */
export async function currentNetwork(db: Transaction, roundId: string): Promise<Network | null> {
  try {
    return (await snapshotRound(db, roundId)).network;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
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
