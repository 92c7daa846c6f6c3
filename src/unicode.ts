import { isUtf8 } from 'node:buffer';

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The form of Unicode that these bytes are in, or nothing if they are in some other encoding. */
export function unicodeEncodingOf(bytes: Uint8Array): UnicodeEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // Without a byte-order mark, UTF-16 shows by the zero half of its digits and punctuation.
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 8 && zeros[1] > 4 * zeros[0]) return 'utf-16le';
  if (zeros[0] > sample.length / 8 && zeros[0] > 4 * zeros[1]) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}
