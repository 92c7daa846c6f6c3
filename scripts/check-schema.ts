// Fails if schema.graphql would break a client of the released API, or has additions that are not recorded yet.
// `npm run check:schema -- --record` records them. It never records a breaking change.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, findBreakingChanges, parse, print, visit } from 'graphql';
import { packageRoot } from '../src/package-root.js';

const RELEASED = join(packageRoot(), 'scripts/schema/released.graphql');

/** The schema without its descriptions, which may change freely. */
function outline(schema: string): string {
  const bare = visit(parse(schema), {
    leave: (node) => ('description' in node ? { ...node, description: undefined } : undefined),
  });
  return print(bare);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const current = outline(readFileSync(join(packageRoot(), 'schema.graphql'), 'utf8'));
const released = existsSync(RELEASED) ? outline(readFileSync(RELEASED, 'utf8')) : undefined;

const breaks = released ? findBreakingChanges(buildSchema(released), buildSchema(current)) : [];
if (breaks.length > 0) {
  fail(
    ['schema.graphql breaks the released API:', ...breaks.map(({ description }) => `- ${description}`)].join(
      '\n',
    ),
  );
}
if (process.argv.includes('--record')) writeFileSync(RELEASED, `${current}\n`);
else if (current !== released)
  fail('schema.graphql has additions. Record them: npm run check:schema -- --record');
