import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { generateNetwork, type PaperSize } from '../../src/generate/index.js';

export interface Case {
  name: string;
  file: string;
  /** The cost given for it in a `reference.json` beside it. */
  reference?: number;
}

const readJson = (file: string): Record<string, { cost?: number } | undefined> =>
  JSON.parse(readFileSync(file, 'utf8'));

/** The network files at these paths. A folder's other JSON files are passed over. */
export function casesAt(paths: string[]): Case[] {
  const networksIn = (folder: string): string[] =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.json'))
      .sort()
      .map((name) => join(folder, name))
      .filter((file) => 'lanes' in readJson(file));
  return paths
    .flatMap((path) => (statSync(path).isDirectory() ? networksIn(path) : [path]))
    .map((file) => {
      const name = basename(file, '.json');
      const references = join(dirname(file), 'reference.json');
      return { name, file, reference: existsSync(references) ? readJson(references)[name]?.cost : undefined };
    });
}

export function generatedCases(sizes: PaperSize[], seeds: number, folder: string): Case[] {
  return sizes.flatMap((size) =>
    Array.from({ length: seeds }, (_, index) => {
      const name = `${size}-seed${index + 1}`;
      const file = join(folder, `${name}.json`);
      writeFileSync(file, JSON.stringify(generateNetwork({ size, seed: index + 1 })));
      return { name, file };
    }),
  );
}
