import { availableParallelism } from 'node:os';
import { suggestedTimeLimit } from '../../src/coalitions/suggested-limit.js';
import type { Network } from '../../src/network/network.js';

/** Why the shares are rough, and what to do about it. */
export function formatProvisional({ carriers, orders }: Network, threads = availableParallelism()): string {
  const seconds = suggestedTimeLimit({ carriers: carriers.length, orders: orders.length, threads });
  return [
    'PROVISIONAL: the search ended before every carrier and group had a schedule of its own.',
    'The joint plan can be driven, but the savings and shares are rough. Do not pay by them.',
    `Plan with --time-limit ${seconds} or more, as suggested for this network on ${threads} ${threads === 1 ? 'thread' : 'threads'}.`,
  ].join('\n');
}
