import type { EarlierPlan } from '../../../src/coalitions/index.js';
import { InputError, type Problem } from '../../../src/input-error.js';
import type { Trip } from '../../../src/network/network.js';
import { readPlanFile } from '../../../src/network/read-json.js';

const TEXTS = ['carrier', 'vehicleType', 'from', 'to'];
const COUNTS = ['period', 'vehicles'];

type Fields = Record<string, unknown> | null;

/**
 * The schedules in an earlier result, the joint one first. They need not fit today's network:
 * the solver leaves out what no longer does.
 */
export async function readWarmStarts(path: string | undefined): Promise<EarlierPlan[]> {
  if (path === undefined) return [];
  const result = (await readPlanFile(path)) as Fields;
  const coalitions: Fields[] = Array.isArray(result?.coalitions) ? result.coalitions : [];
  return [
    readPlan(result, path),
    ...coalitions.flatMap((coalition, index) =>
      coalition?.trips === undefined ? [] : readPlan(coalition, `coalitions[${index}] of ${path}`),
    ),
  ];
}

function readPlan(data: Fields, record: string): EarlierPlan {
  if (!Array.isArray(data?.trips)) {
    const message = 'must be a list, as in the output of "solve --json" or "plan --json"';
    throw new InputError([{ record, field: 'trips', message }]);
  }
  const problems = data.trips.flatMap((trip, index) => tripProblems(trip, `trips[${index}] of ${record}`));
  if (problems.length > 0) throw new InputError(problems);
  const trips = data.trips as Trip[];
  const members = Array.isArray(data.members)
    ? data.members.map(String)
    : trips.map(({ carrier }) => carrier);
  return { members: [...new Set(members)], trips };
}

function tripProblems(trip: Fields, record: string): Problem[] {
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 1;
  return [
    ...TEXTS.filter((field) => typeof trip?.[field] !== 'string').map((field) => ({
      record,
      field,
      message: 'must be text in quotes',
    })),
    ...COUNTS.filter((field) => !isCount(trip?.[field])).map((field) => ({
      record,
      field,
      message: 'must be a whole number of at least 1',
    })),
  ];
}
