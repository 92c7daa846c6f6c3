import { z } from 'zod';
import { NETWORK_LIMITS as LIMITS } from './limits.js';

const text = z.string().max(LIMITS.textLength);
const identifier = text.min(1);
const amount = z.number().min(0).max(LIMITS.amount);
const count = z.int().min(0).max(LIMITS.count);
const period = z.int().min(1).max(LIMITS.periods);

const terminal = z.strictObject({
  code: identifier,
  name: text.optional(),
  lat: z.number().min(-90).max(90).optional(),
  lon: z.number().min(-180).max(180).optional(),
  parkingCost: amount.default(0),
  storageCost: amount.default(0),
  dockLimit: count.optional(),
});

const lane = z.strictObject({
  from: identifier,
  to: identifier,
  periods: period.default(1),
  fixedCost: amount,
  unitCost: amount,
  distanceKm: amount.optional(),
});

const vehicleType = z.strictObject({
  name: identifier,
  capacity: z.number().positive().max(LIMITS.amount),
  count: count.optional(),
  costFactor: amount.default(1),
});

const carrier = z.strictObject({
  code: identifier.refine((code) => !code.includes(','), 'must not contain a comma, which separates members'),
  name: text.optional(),
  terminals: z.array(identifier),
  vehicleTypes: z.array(vehicleType).max(LIMITS.vehicleTypesPerCarrier),
});

const order = z.strictObject({
  ref: identifier,
  carrier: identifier,
  from: identifier,
  to: identifier,
  ready: period,
  due: period,
  volume: amount,
  deviation: amount.default(0),
  outsourceCost: amount,
});

const uncertainty = z
  .strictObject({
    budget: z.int().min(0).optional(),
    violationProbability: z.number().min(0).max(1).optional(),
  })
  .refine(
    ({ budget, violationProbability }) => budget === undefined || violationProbability === undefined,
    'takes "budget" or "violationProbability", not both',
  )
  .transform(({ budget, violationProbability }) =>
    violationProbability === undefined ? { budget: budget ?? 0 } : { violationProbability },
  );

/** The shape of a network file. Rules that span records are in `references.ts`. */
export const networkSchema = z.strictObject({
  format: z.literal(1, 'must be 1, the only format this release reads'),
  name: text.optional(),
  periods: period,
  terminals: z.array(terminal),
  lanes: z.array(lane),
  carriers: z.array(carrier).min(1),
  orders: z.array(order),
  uncertainty: uncertainty.default({ budget: 0 }),
});
