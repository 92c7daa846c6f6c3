import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageRoot } from '../src/package-root.js';

const SCHEMA = join('prisma', 'schema');
const OUTPUT = join('apps', 'api', 'generated');

function filesUnder(folder: string): string[] {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => fs.statSync(join(folder, path)).isFile());
}

/** Prisma empties its output folder first, so it works on a draft: a running server never misses a file. */
export function generatePrismaClient(): void {
  const root = packageRoot();
  const draft = fs.mkdtempSync(join(root, 'node_modules', '.prisma-draft-'));
  try {
    fs.cpSync(join(root, SCHEMA), join(draft, SCHEMA), { recursive: true });
    const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
    execFileSync(process.execPath, [prisma, 'generate', '--no-hints', '--schema', join(draft, SCHEMA)], {
      cwd: root,
      // Generating needs no schema engine, but Prisma downloads one unless this names a file.
      env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
      stdio: 'pipe',
    });

    const fresh = filesUnder(join(draft, OUTPUT));
    for (const path of fresh) {
      fs.mkdirSync(dirname(join(root, OUTPUT, path)), { recursive: true });
      fs.renameSync(join(draft, OUTPUT, path), join(root, OUTPUT, path));
    }
    for (const path of filesUnder(join(root, OUTPUT, 'prisma'))) {
      if (!fresh.includes(join('prisma', path)))
        fs.rmSync(join(root, OUTPUT, 'prisma', path), { force: true });
    }
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
