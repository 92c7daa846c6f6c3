import { tooLarge } from '../../read-input-file.js';
import { TABLE_LIMITS } from '../limits.js';
import { decodeText } from './decode-text.js';
import { readDelimited } from './delimited.js';
import { unreadable, type Sheet, type TableFile } from './sheet.js';
import { readXlsx } from './xlsx.js';

export interface Workbook {
  sheets: Sheet[];
  /** Only for a text file. */
  encoding?: string;
}

const OTHER_FORMATS: [start: RegExp, what: string][] = [
  [/^\xd0\xcf.\xe0/, 'an old (xls) or password-protected workbook'],
  [/^%PDF/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^.\x8b[^ -~]/s, 'a compressed archive'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'a web page or XML document'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON'],
];

/** The cells of a file, whose kind is told from its content and never from its name. Throws `InputError`. */
export function readSheets(
  { name, content }: TableFile,
  options: { encoding?: string; knownText?: readonly string[] } = {},
): Workbook {
  if (Buffer.byteLength(content) > TABLE_LIMITS.fileSize) throw tooLarge(name, TABLE_LIMITS.fileSize);
  if (typeof content === 'string') return { sheets: [readDelimited(content, name)] };

  const start = Buffer.from(content.subarray(0, 200)).toString('latin1');
  if (start.startsWith('PK\x03\x04')) return { sheets: readXlsx(content, name) };
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw unreadable(name, `is ${other[1]}; save the table as xlsx or CSV`);

  const { text, encoding, note } = decodeText(content, name, options);
  if (text.slice(0, 4000).split(/[^\P{Cc}\t\r\n]/u).length > 20) {
    throw unreadable(name, `is not text in ${encoding}, nor a workbook; save the table as xlsx or CSV`);
  }
  const sheet = readDelimited(text, name);
  if (note !== undefined) sheet.notes.push(note);
  return { sheets: [sheet], encoding };
}
