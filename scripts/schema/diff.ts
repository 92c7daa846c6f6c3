import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { packageRoot } from '../../src/package-root.js';
import { openSchemaEngine, type SchemaFile } from './engine.js';

function readSchemaFiles(): SchemaFile[] {
  const folder = join(packageRoot(), 'prisma', 'schema');
  return readdirSync(folder)
    .filter((path) => path.endsWith('.prisma'))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(folder, path), 'utf8') }));
}

/** The SQL that would make a database match the Prisma schema; empty if it does. */
export async function diffSchema(url: string, files: SchemaFile[] = readSchemaFiles()): Promise<string> {
  const pool = new pg.Pool({ connectionString: url });
  // `end` resolves before the sockets close, so a server stopped at once can still hang up on them.
  pool.on('error', () => undefined);
  try {
    const engine = await openSchemaEngine(pool, files);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? '');
  } finally {
    await pool.end();
  }
}
