import { InputError, type Problem } from '../input-error.js';
import type { Network, Trip } from '../network/network.js';
import { readShape, shown, type FieldRule, type Shape } from '../network/shape.js';
import { checkSchedule, PlanCheckError } from '../plan/check/index.js';

const ofType = (type: 'string' | 'number', expected: string): FieldRule => ({
  check: (value) => (typeof value === type ? undefined : `must be ${expected}, not ${shown(value)}`),
});
const text = ofType('string', 'text in quotes');
const number = ofType('number', 'a number');
const TRIP: Shape = {
  carrier: text,
  vehicleType: text,
  from: text,
  to: text,
  period: number,
  vehicles: number,
};

/** Validates the `trips` that `solve` or `plan` printed, as a schedule of this network. Throws `InputError`. */
export function parseTrips(network: Network, data: unknown, record: string): Trip[] {
  if (!Array.isArray(data)) {
    const message = data === undefined ? 'is missing' : `must be a list, not ${shown(data)}`;
    throw new InputError([{ record, field: 'trips', message }]);
  }
  const problems: Problem[] = [];
  const items = data.map((item, index) =>
    readShape(TRIP, item, () => `trips[${index}] of ${record}`, problems),
  );
  if (problems.length > 0) throw new InputError(problems);
  const trips = items as unknown as Trip[];
  try {
    checkSchedule(network, trips);
  } catch (error) {
    if (!(error instanceof PlanCheckError)) throw error;
    throw new InputError(
      error.faults.map((fault) => ({ record, message: `does not fit this network: ${fault}` })),
    );
  }
  return trips;
}
