import { InputError } from '../input-error.js';
import { readInputFile, tooLarge } from '../read-input-file.js';
import { unicodeEncodingOf } from '../unicode.js';
import { NETWORK_LIMITS } from './limits.js';

/** A little less than the longest text that Node.js can hold. */
const PLAN_FILE_BYTES = 500_000_000;

/** The JSON in a file. Throws `InputError`, with line and column where the text is at fault. */
export async function readJsonFile(
  path: string,
  mostBytes: number = NETWORK_LIMITS.fileSize,
): Promise<unknown> {
  return readJson(await readInputFile(path, mostBytes), path, mostBytes);
}

/** The same for the output of `plan --json`, which holds a schedule for each of up to 1,300 coalitions. */
export function readPlanFile(path: string): Promise<unknown> {
  return readJsonFile(path, PLAN_FILE_BYTES);
}

/** Reads JSON in UTF-8 or UTF-16. Unlike `JSON.parse`, it refuses a key that an object has twice. */
export async function readJson(
  bytes: Uint8Array,
  fileName: string,
  mostBytes: number = NETWORK_LIMITS.fileSize,
): Promise<unknown> {
  if (bytes.length > mostBytes) throw tooLarge(fileName, mostBytes);
  const text = decode(bytes, fileName);
  if (text.trim() === '') throw new InputError([{ record: fileName, message: 'is empty' }]);
  try {
    const data: unknown = JSON.parse(text);
    if (keysInData(data) === keysInText(text)) return data;
  } catch {
    // Explained below: the message of JSON.parse gives no line.
  }
  const { jsonProblems } = await import('./json-problems.js');
  throw new InputError(jsonProblems(text, fileName));
}

function decode(bytes: Uint8Array, fileName: string): string {
  const encoding = unicodeEncodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== undefined) return text.replace(/^\uFEFF+/, '');
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  const message = text.startsWith('PK')
    ? 'is a workbook or an archive, not JSON'
    : `line ${line} has a character that is not in the UTF-8 encoding; save the file as UTF-8`;
  throw new InputError([{ record: fileName, message }]);
}

/** In valid JSON, every colon outside a string follows a key. */
function keysInText(text: string): number {
  let keys = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (character === ':' && !inString) keys++;
  }
  return keys;
}

function keysInData(data: unknown): number {
  let keys = 0;
  const pending = [data];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    const children = Object.values(value);
    if (!Array.isArray(value)) keys += children.length;
    for (const child of children) if (typeof child === 'object') pending.push(child);
  }
  return keys;
}
