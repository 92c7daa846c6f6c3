import type { Transaction } from '../database/client.js';

/** Who did something. A `Viewer` is one. */
export interface Actor {
  userId: string | null;
  name: string;
  viaToken: boolean;
}

export const SYSTEM: Actor = { userId: null, name: 'Interline', viaToken: false };

export interface AuditEntry {
  allianceId: string;
  /** Who may read the entry besides the coordinators. The summary must hold nothing that they may not see. */
  audience: 'MEMBERS' | 'COORDINATORS' | { carrierId: string };
  /** Such as `order.update`. */
  action: string;
  /** A sentence without its subject, such as `Changed order "A17": volume 4 → 6`. */
  summary: string;
  subjectId?: string;
}

/** Adds to the audit trail. Call it in the transaction that makes the change. */
export async function audit(
  tx: Transaction,
  actor: Actor,
  { audience, ...entry }: AuditEntry,
): Promise<void> {
  await tx.auditEvent.createMany({
    data: {
      ...entry,
      ...(typeof audience === 'string'
        ? { audience }
        : { audience: 'CARRIER', carrierId: audience.carrierId }),
      actorId: actor.userId,
      actorName: actor.name,
      viaToken: actor.viaToken,
    },
  });
}

/** The differences between a row and its new values, as `volume 4 → 6, due 2 → 3`. */
export function describeChanges<Values extends object>(before: Values, after: Values): string {
  const show = (value: unknown): string => (value === null ? 'none' : JSON.stringify(value));
  const changes = Object.entries(after).flatMap(([field, value]) => {
    const [was, is] = [show(before[field as keyof Values]), show(value)];
    return was === is ? [] : `${field} ${was} → ${is}`;
  });
  return changes.join(', ') || 'no difference';
}

/** `1 order`, `2 orders`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
