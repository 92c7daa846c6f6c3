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
  round: Pick<Round, 'id' | 'budget' | 'violationProbability'>;
  terminals: Terminal[];
  overrides: LaneOverride[];
  carriers: Omit<Carrier, 'removedAt'>[];
  served: ServedTerminal[];
  vehicleTypes: VehicleType[];
  orders: Order[];
}

/**
 * The inputs of each of these rounds that exists, in no particular order.
 * One statement sees one instant, so the rows agree with each other and nothing needs a lock.
 */
export function readRows(tx: Transaction, roundIds: string[]): Promise<Rows[]> {
  const list = (table: Prisma.ModelName, where = Prisma.sql`"allianceId" = round."allianceId"`): Prisma.Sql =>
    Prisma.sql`to_json(ARRAY(SELECT item FROM ${Prisma.raw(`"${table}"`)} item WHERE ${where} ORDER BY position))`;
  return tx.$queryRaw`
    SELECT
      (SELECT to_json(item) FROM "Alliance" item WHERE id = round."allianceId") AS alliance,
      to_json(round) AS round,
      ${list('Terminal')} AS terminals,
      ${list('LaneOverride')} AS overrides,
      ${list('Carrier', Prisma.sql`"allianceId" = round."allianceId" AND "removedAt" IS NULL`)} AS carriers,
      ${list('ServedTerminal')} AS served,
      ${list('VehicleType')} AS "vehicleTypes",
      ${list('Order', Prisma.sql`"roundId" = round.id`)} AS orders
    FROM "Round" round WHERE id = ANY(${roundIds})`;
}
