import { lockAlliance } from '../alliance/lock-alliance.js';
import { audit, type Actor } from '../audit/audit.js';
import { counted } from '../audit/wording.js';
import type { Transaction } from '../database/client.js';
import type { Terminal } from '../generated/prisma/client.js';
import { lockRoundsOf } from '../round/lock-round.js';
import { refuse } from '../validation/refusal.js';
import { terminalName } from './terminal-values.js';

/** For coordinators only: the refusal would tell a carrier where its rivals have orders. */
export async function deleteTerminal(tx: Transaction, actor: Actor, terminal: Terminal): Promise<void> {
  const { id, allianceId } = terminal;
  await lockAlliance(tx, allianceId);
  await lockRoundsOf(tx, allianceId);
  const orders = await tx.order.count({ where: { OR: [{ fromId: id }, { toId: id }] } });
  if (orders > 0)
    refuse('IN_USE', `"${terminalName(terminal)}" is the start or end of ${counted(orders, 'order')}.`);
  await tx.terminal.delete({ where: { id } });
  await audit(tx, actor, {
    allianceId,
    audience: 'MEMBERS',
    action: 'terminal.delete',
    summary: `Deleted the terminal "${terminalName(terminal)}"`,
    subjectId: id,
  });
}
