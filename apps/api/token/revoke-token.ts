import { announceAccessChange } from '../access/access-change.js';
import type { Transaction } from '../database/client.js';
import type { ApiToken } from '../generated/prisma/client.js';

export async function revokeApiToken(tx: Transaction, { id, userId }: ApiToken): Promise<void> {
  await tx.apiToken.deleteMany({ where: { id } });
  await announceAccessChange(tx, userId);
}
