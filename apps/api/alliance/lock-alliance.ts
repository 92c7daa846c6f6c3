import type { Transaction } from '../database/client.js';
import type { Alliance } from '../generated/prisma/client.js';

/**
 * Makes edits of an alliance's members, terminals, lanes and vehicles take turns, and returns it as it is now.
 * Whoever also locks a round locks the alliance first.
 */
export async function lockAlliance(tx: Transaction, id: string): Promise<Alliance> {
  await tx.$executeRaw`SELECT FROM "Alliance" WHERE id = ${id} FOR NO KEY UPDATE`;
  return tx.alliance.findUniqueOrThrow({ where: { id } });
}
