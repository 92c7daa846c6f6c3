import type { Order } from './network.js';

/** The period (1..periods) that lies `steps` after `period`; `steps` may be negative. */
export function periodAfter(period: number, steps: number, periods: number): number {
  return ((((period - 1 + steps) % periods) + periods) % periods) + 1;
}

/** How many periods (0..periods − 1) it takes to get from one period to another. */
export function periodsBetween(from: number, to: number, periods: number): number {
  return (((to - from) % periods) + periods) % periods;
}

/** The number of periods in which an order may travel, `ready` and `due` included. */
export function windowLength(order: Pick<Order, 'ready' | 'due'>, periods: number): number {
  return periodsBetween(order.ready, order.due, periods) + 1;
}
