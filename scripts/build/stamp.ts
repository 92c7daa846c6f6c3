import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { packageRoot } from '../../src/package-root.js';

const NOT_SOURCE = /^(\.|(generated|node_modules|next-env\.d\.ts)$)/;

/** The files that people write, at or under a path of the package. */
export function sourceFiles(path: string): string[] {
  if (NOT_SOURCE.test(basename(path))) return [];
  const absolute = join(packageRoot(), path);
  if (!fs.statSync(absolute).isDirectory()) return [path];
  return fs
    .readdirSync(absolute)
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)));
}

/** Goes by content, since a checkout or a copy changes every file's time. */
function fingerprint(inputs: string[]): string {
  const hash = createHash('sha256');
  for (const path of inputs.flatMap(sourceFiles))
    hash.update(`${path}\0`).update(fs.readFileSync(join(packageRoot(), path)));
  return hash.digest('hex');
}

export interface Part {
  announcement: string;
  inputs: string[];
  /** The stamp is kept in this folder, so that deleting the output also marks it as missing. */
  output: string;
  build(): Promise<void>;
}

export async function buildIfStale({ announcement, inputs, output, build }: Part): Promise<void> {
  const stamp = join(packageRoot(), output, '.built-from');
  const current = fingerprint([...inputs, 'package-lock.json', 'scripts/build']);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === current) return;

  console.error(announcement);
  fs.rmSync(stamp, { force: true });
  await build();
  fs.mkdirSync(dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, current);
}
