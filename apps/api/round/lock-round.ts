import type { Transaction } from '../database/client.js';
import type { Round } from '../generated/prisma/client.js';
import { refuse } from '../validation/refusal.js';

/** Makes changes to a round and its orders take turns, and returns the round as it is now. */
export async function lockRound(tx: Transaction, id: string): Promise<Round> {
  await tx.$executeRaw`SELECT FROM "Round" WHERE id = ${id} FOR NO KEY UPDATE`;
  return tx.round.findUniqueOrThrow({ where: { id } });
}

export async function lockOpenRound(tx: Transaction, id: string): Promise<Round> {
  const round = await lockRound(tx, id);
  if (round.state !== 'OPEN') {
    refuse('WRONG_STATE', `"${round.name}" is ${round.state.toLowerCase()}, so it can no longer be changed.`);
  }
  return round;
}

/** Holds off every edit of an alliance's orders. */
export async function lockRoundsOf(tx: Transaction, allianceId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Round" WHERE "allianceId" = ${allianceId} ORDER BY id FOR NO KEY UPDATE`;
}
