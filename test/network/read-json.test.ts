import { describe, expect, it } from 'vitest';
import { readNetworkFile } from '../../src/network/index.js';
import { readJson } from '../../src/network/read-json.js';
import { readInputFile } from '../../src/read-input-file.js';
import { examplePath } from './example.js';

const read = (text: string) => readJson(Buffer.from(text), 'n.json');

describe('reading JSON', () => {
  const text = '{"name": "Köln: \\"a\\\\", "list": [{"a": 1}, {"a": 2}]}';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads %s', async (_, bytes) => {
    expect(await readJson(bytes, 'n.json')).toEqual(JSON.parse(text));
  });

  it('refuses a code page, which it could only guess', async () => {
    await expect(readJson(Buffer.from(`\n${text}`, 'latin1'), 'n.json')).rejects.toThrow(/line 2 .* UTF-8/);
  });

  it.each([
    ['{\n "a": 1\n "b": 2\n}', 'line 3, column 2: not valid JSON: a comma should come before this'],
    ['{"a": [1,]}', 'column 10: not valid JSON: remove the comma before this ]'],
    ['{"a": [1', 'the file ends too early'],
    ['// note\n{}', 'JSON allows no comments'],
    ['{"a": {"b": 1,\n"b": 2}}', 'line 2, column 1: duplicate key "b", also on line 1'],
    [' \n', 'n.json: is empty'],
    ['['.repeat(100_000), 'is not valid JSON'],
  ])('explains bad text %#', async (bad, message) => {
    await expect(read(bad)).rejects.toThrow(message);
  });

  it('explains a file that cannot be read', async () => {
    await expect(readNetworkFile(examplePath('none.json'))).rejects.toThrow('there is no such file');
    await expect(readNetworkFile(examplePath(''))).rejects.toThrow('is a folder');
    await expect(readInputFile(examplePath('network.json'), 1000)).rejects.toThrow('larger than the limit');
  });
});
