import { Prisma, type Transaction } from '../database/client.js';
import type {
  Alliance,
  Carrier,
  LaneOverride,
  Order,
  Round,
  ServedTerminal,
  Terminal,
  VehicleType,
} from '../generated/prisma/client.js';

export interface Rows {
  alliance: Omit<Alliance, 'createdAt'>;
  round: Pick<Round, 'budget' | 'violationProbability'> | null;
  terminals: Terminal[];
  overrides: LaneOverride[];
  carriers: Omit<Carrier, 'removedAt'>[];
  served: ServedTerminal[];
  vehicleTypes: VehicleType[];
  orders: Order[];
}

/** One statement sees one instant, so the rows agree with each other and nothing needs a lock. */
export async function readRows(tx: Transaction, allianceId: string, roundId: string | null): Promise<Rows> {
  const list = (table: Prisma.ModelName, where = Prisma.sql`"allianceId" = ${allianceId}`): Prisma.Sql =>
    Prisma.sql`to_json(ARRAY(SELECT item FROM ${Prisma.raw(`"${table}"`)} item WHERE ${where} ORDER BY position))`;
  const [rows] = await tx.$queryRaw<Rows[]>`
    SELECT
      (SELECT to_json(item) FROM "Alliance" item WHERE id = ${allianceId}) AS alliance,
      (SELECT to_json(item) FROM "Round" item WHERE id = ${roundId}) AS round,
      ${list('Terminal')} AS terminals,
      ${list('LaneOverride')} AS overrides,
      ${list('Carrier', Prisma.sql`"allianceId" = ${allianceId} AND "removedAt" IS NULL`)} AS carriers,
      ${list('ServedTerminal')} AS served,
      ${list('VehicleType')} AS "vehicleTypes",
      ${list('Order', Prisma.sql`"roundId" = ${roundId}`)} AS orders`;
  return rows;
}
