import type { z } from 'zod';
import { InputError, type Problem } from '../input-error.js';
import { NETWORK_LIMITS } from './limits.js';
import type { Network } from './network.js';
import { recordName } from './record-name.js';
import { referenceProblems } from './references.js';
import { networkSchema } from './schema.js';

/** Validates the parsed JSON of a network file and fills in its defaults. Throws `InputError`. */
export function parseNetwork(data: unknown): Network {
  refuseOversized(data);
  const result = networkSchema.safeParse(data, { reportInput: true });
  if (!result.success) throw new InputError(result.error.issues.flatMap((issue) => toProblems(issue, data)));
  const problems = referenceProblems(result.data);
  if (problems.length > 0) throw new InputError(problems);
  return result.data;
}

function refuseOversized(data: unknown): void {
  for (const field of ['terminals', 'lanes', 'carriers', 'orders'] as const) {
    const list = (data as Record<string, unknown> | null)?.[field];
    if (Array.isArray(list) && list.length > NETWORK_LIMITS[field]) {
      const message = `has ${list.length} entries; the limit is ${NETWORK_LIMITS[field]}`;
      throw new InputError([{ record: 'network', field, message }]);
    }
  }
}

function toProblems(issue: z.core.$ZodIssue, data: unknown): Problem[] {
  const { record, fields } = locate(issue.path, data);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ record, field: [...fields, key].join('.'), message: 'unknown key' }));
  }
  return [{ record, ...(fields.length > 0 && { field: fields.join('.') }), message: cause(issue) }];
}

/** Splits a path into the record that it leads to and the field within that record. */
function locate(path: PropertyKey[], data: unknown): { record: string; fields: string[] } {
  const records: string[] = [];
  let fields: string[] = [];
  let value = data;
  for (const key of path) {
    value = (value as Record<PropertyKey, unknown> | undefined)?.[key];
    if (typeof key === 'number') {
      records.unshift(recordName(fields.join('.'), value, key));
      fields = [];
    } else {
      fields.push(String(key));
    }
  }
  return { record: records.join(' of ') || 'network', fields };
}

const TYPE_NAMES: Record<string, string> = {
  int: 'a whole number',
  number: 'a number',
  string: 'text in quotes',
  array: 'a list',
  object: 'an object',
};

function cause(issue: z.core.$ZodIssue): string {
  if (issue.input === undefined) return 'is missing';
  const given = JSON.stringify(issue.input).slice(0, 60);
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${given}`;
    case 'too_small':
      if (typeof issue.input !== 'number') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, not ${given}`;
    case 'too_big':
      if (typeof issue.input !== 'number') return `is longer than the limit of ${issue.maximum}`;
      return `must be at most ${issue.maximum}, not ${given}`;
    default:
      return issue.message;
  }
}
