import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseNetwork } from '../../src/network/index.js';

export const examplePath = (name: string) =>
  fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
export const exampleText = (name: string) => readFileSync(examplePath(name), 'utf8');
export const exampleNetwork = () => parseNetwork(JSON.parse(exampleText('network.json')));
