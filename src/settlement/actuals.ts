import { InputError, type Problem } from '../input-error.js';
import { NETWORK_LIMITS } from '../network/limits.js';
import type { Network, Order } from '../network/network.js';
import { recordName } from '../network/record-name.js';
import { readShape, shown, type Shape } from '../network/shape.js';

/** What an order really came to. It may lie outside the planned range; a cancelled order has volume 0. */
export interface Actual {
  carrier: string;
  ref: string;
  volume: number;
}

/** How an order's settled volume stands to its plan. `ASSUMED` means that none was given, so the planned one counts. */
export type VolumeStatus = 'ASSUMED' | 'CANCELLED' | 'BELOW_PLAN' | 'AS_PLANNED' | 'ABOVE_PLAN';

export function volumeStatus(
  order: Pick<Order, 'volume' | 'deviation'>,
  actual: number | undefined,
): VolumeStatus {
  if (actual === undefined) return 'ASSUMED';
  if (actual === 0 && order.volume > 0) return 'CANCELLED';
  if (actual < order.volume) return 'BELOW_PLAN';
  return actual > (order.volume + order.deviation) * (1 + 1e-12) ? 'ABOVE_PLAN' : 'AS_PLANNED';
}

const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? undefined : `must be text in quotes, not ${shown(value)}`;
const volume = (value: unknown): string | undefined =>
  typeof value === 'number' && value >= 0 && value <= NETWORK_LIMITS.amount
    ? undefined
    : `must be a number from 0 to ${NETWORK_LIMITS.amount.toExponential()}, not ${shown(value)}`;
const ACTUAL: Shape = { carrier: { check: text }, ref: { check: text }, volume: { check: volume } };

/** Validates the parsed JSON of an actuals file, a list of `{carrier, ref, volume}`. Throws `InputError`. */
export function parseActuals(data: unknown): Actual[] {
  if (!Array.isArray(data)) {
    throw new InputError([{ record: 'actuals', message: 'must be a list of {"carrier", "ref", "volume"}' }]);
  }
  const problems: Problem[] = [];
  const actuals = data.map((item, index) => readShape(ACTUAL, item, () => `actuals[${index}]`, problems));
  if (problems.length > 0) throw new InputError(problems);
  return actuals as unknown as Actual[];
}

/** The actual volume of each of `network.orders`, undefined where none is given. Throws `InputError`. */
export function matchActuals(network: Network, actuals: readonly Actual[]): (number | undefined)[] {
  const keyOf = ({ carrier, ref }: Actual | Order): string => JSON.stringify([carrier, ref]);
  const positions = new Map(network.orders.map((order, index) => [keyOf(order), index]));
  const volumes = network.orders.map((): number | undefined => undefined);
  const problems: Problem[] = [];
  actuals.forEach((actual, index) => {
    const report = (field: string, message: string): number =>
      problems.push({
        record: recordName('orders', actual, index).replace(/orders(\[\d+]\)?)$/, 'actuals$1'),
        field,
        message,
      });
    const position = positions.get(keyOf(actual));
    const fault = volume(actual.volume);
    if (position === undefined) report('ref', 'is not an order of the planned network');
    else if (volumes[position] !== undefined) report('ref', 'is given twice');
    else if (fault) report('volume', fault);
    else volumes[position] = actual.volume;
  });
  if (problems.length > 0) throw new InputError(problems);
  return volumes;
}
