import { InputError, type Problem } from '../input-error.js';
import type { Network } from './network.js';
import { referenceProblems } from './references.js';
import { networkShape } from './schema.js';
import { readShape } from './shape.js';

/** Validates the parsed JSON of a network file and fills in its defaults. Throws `InputError`. */
export function parseNetwork(data: unknown): Network {
  const problems: Problem[] = [];
  const network = readShape(networkShape, data, () => 'network', problems) as unknown as Network;
  if (problems.length > 0) throw new InputError(problems);

  const across = referenceProblems(network);
  if (across.length > 0) throw new InputError(across);
  if (Object.keys(network.uncertainty).length === 0) network.uncertainty = { budget: 0 };
  return network;
}
