import type { Network } from './network.js';
import { parseNetwork } from './parse.js';
import { readJsonFile } from './read-json.js';

/** Reads and validates a network file. Throws `InputError`. */
export async function readNetworkFile(path: string): Promise<Network> {
  return parseNetwork(await readJsonFile(path));
}
