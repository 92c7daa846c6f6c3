import type { Network } from './network.js';

/** The text of a network file, with one record on each line so that it reads and compares well. */
export function formatNetwork(network: Network): string {
  const fields = Object.entries(network)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      if (!Array.isArray(value) || value.length === 0) return `  "${key}": ${JSON.stringify(value)}`;
      return `  "${key}": [\n${value.map((record) => `    ${JSON.stringify(record)}`).join(',\n')}\n  ]`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
