import { once } from 'node:events';
import { InputError, type Problem } from '../../input-error.js';
import { spawnWorker } from '../../spawn-worker.js';
import { shareSavings } from '../allocate.js';
import type { AllianceCosts } from '../game.js';
import type { Sharing, SharingOptions } from '../sharing.js';

export type Reply = { sharing: Sharing } | { problems: Problem[] };

/** Up to here the sums take a few milliseconds, which is less than starting a thread does. */
const CARRIERS_IN_PLACE = 4;

/** `shareSavings` for servers: it does not hold up the event loop. */
export async function shareSavingsInThread(
  costs: AllianceCosts,
  options: SharingOptions = {},
): Promise<Sharing> {
  if (costs.carriers.length <= CARRIERS_IN_PLACE) return shareSavings(costs, options);
  const worker = spawnWorker(new URL('./worker.js', import.meta.url), { workerData: { costs, options } });
  const [reply] = (await once(worker, 'message')) as [Reply];
  if ('problems' in reply) throw new InputError(reply.problems);
  return reply.sharing;
}
