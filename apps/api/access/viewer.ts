import type { Actor } from '../audit/audit.js';
import type { Transaction } from '../database/client.js';
import type { Role } from '../generated/prisma/enums.js';

export interface Seat {
  allianceId: string;
  role: Role;
  /** Null for a coordinator. */
  carrierId: string | null;
}

/** Who is asking, and their place in each of their alliances. Read afresh for every request. */
export interface Viewer extends Actor {
  userId: string;
  email: string;
  mayCreateAlliances: boolean;
  seats: Seat[];
}

export async function loadViewer(db: Transaction, userId: string, viaToken: boolean): Promise<Viewer | null> {
  const [user] = await db.$queryRaw<Omit<Viewer, 'viaToken'>[]>`
    SELECT id AS "userId", name, email, "mayCreateAlliances", (
      SELECT coalesce(json_agg(seat), '[]')
      FROM (SELECT "allianceId", role, "carrierId" FROM "Membership" WHERE "userId" = ${userId}) seat
    ) AS seats
    FROM "User" WHERE id = ${userId}`;
  return user ? { ...user, viaToken } : null;
}

export function seatIn(viewer: Viewer | null, allianceId: string): Seat | undefined {
  return viewer?.seats.find((seat) => seat.allianceId === allianceId);
}

export function isCoordinator(viewer: Viewer | null, allianceId: string): boolean {
  return seatIn(viewer, allianceId)?.role === 'COORDINATOR';
}
