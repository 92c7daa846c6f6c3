import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { readJsonFile } from '../../../src/network/read-json.js';
import { withLayout } from '../../../src/tables/mapping/layouts.js';
import type { RememberedLayout } from '../../../src/tables/reading.js';
import { badOption } from '../table-settings.js';

const layoutSchema = z
  .object({
    mapping: z.record(z.string(), z.string().nullable()),
    unitFactor: z.number().positive(),
    sumLines: z.boolean(),
    aliases: z.array(z.tuple([z.string(), z.string()])),
    decimalMark: z.enum(['.', ',']),
    dateOrder: z.enum(['dmy', 'mdy']),
    answers: z.record(z.string(), z.string()),
  })
  .partial()
  .extend({ headers: z.array(z.string()) });
const fileSchema = z.object({ format: z.literal(1), layouts: z.array(layoutSchema) });

/** None if the file is yet to be written. Any other file is refused, so that it is never overwritten. */
export async function readLayouts(path: string): Promise<RememberedLayout[]> {
  if (!existsSync(path)) return [];
  const { data, error } = fileSchema.safeParse(await readJsonFile(path));
  if (data) return data.layouts;
  const [{ path: field, message }] = error.issues;
  throw badOption('--layouts', `${path} is not a file of layouts (${field.join('.')}: ${message})`);
}

export async function writeLayouts(
  path: string,
  earlier: readonly RememberedLayout[],
  latest: RememberedLayout,
): Promise<void> {
  const text = JSON.stringify({ format: 1, layouts: withLayout(earlier, latest) }, null, 2);
  await writeFile(path, `${text}\n`).catch((error: NodeJS.ErrnoException) => {
    throw badOption('--layouts', `${path} cannot be written (${error.code})`);
  });
}
