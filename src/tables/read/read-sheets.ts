import { InputError } from '../../input-error.js';
import { tooLarge } from '../../read-input-file.js';
import { TABLE_LIMITS } from '../limits.js';
import { Archive } from './archive.js';
import { decodeText } from './decode-text.js';
import { readDelimited } from './delimited.js';
import { readHtml } from './html.js';
import { surveyOds } from './other-workbooks/ods.js';
import { readSurveyed } from './other-workbooks/sheetjs.js';
import { surveyXls } from './other-workbooks/xls.js';
import { surveyXlsb } from './other-workbooks/xlsb.js';
import { surveyXml2003 } from './other-workbooks/xml-2003.js';
import { unreadable, type Sheet, type TableFile } from './sheet.js';
import { readXlsx } from './xlsx.js';

export interface Workbook {
  sheets: Sheet[];
  /** Only for a text file. */
  encoding?: string;
}

const NOT_TABLES: [start: RegExp, what: string][] = [
  [/^%PDF/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^.\x8b[^ -~]/s, 'a compressed archive'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON'],
  [/^MIME-Version:/i, 'a web archive or an e-mail'],
];
const MARKUP =
  /^\s*<(\?xml|!|(html|head|meta|body|table|style|title|div|h\d|p|br|font|center|link|script|(\w+:)?workbook)\b)/i;

/** The cells of a file, whose kind is told from its content and never from its name. Throws `InputError`. */
export function readSheets(
  { name, content }: TableFile,
  options: { encoding?: string; knownText?: readonly string[] } = {},
): Workbook {
  if (Buffer.byteLength(content) > TABLE_LIMITS.fileSize) throw tooLarge(name, TABLE_LIMITS.fileSize);
  if (typeof content === 'string') return { sheets: readText(content, name) };

  const start = Buffer.from(content.subarray(0, 200)).toString('latin1');
  if (start.startsWith('PK\x03\x04')) return { sheets: unlessDamaged(name, () => readZipped(content, name)) };
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    return { sheets: unlessDamaged(name, () => readSurveyed(surveyXls(content, name), name)) };
  const other = NOT_TABLES.find(([signature]) => signature.test(start));
  if (other) throw unreadable(name, `is ${other[1]}; save the table as xlsx or CSV`);

  const { text, encoding, note } = decodeText(content, name, options);
  if (text.slice(0, 4000).split(/[^\P{Cc}\t\r\n]/u).length > 20) {
    throw unreadable(name, `is not text in ${encoding}, nor a workbook; save the table as xlsx or CSV`);
  }
  const sheets = readText(text, name);
  if (note !== undefined) for (const sheet of sheets) sheet.notes.push(note);
  return { sheets, encoding };
}

function readText(text: string, name: string): Sheet[] {
  const start = text.slice(0, 4000);
  if (!MARKUP.test(start)) return [readDelimited(text, name)];
  if (!/<(\w+:)?Workbook[\s>]/.test(start) || /<html/i.test(start)) return [readHtml(text, name)];
  return unlessDamaged(name, () => readSurveyed(surveyXml2003(text.trim()), name));
}

function readZipped(bytes: Uint8Array, name: string): Sheet[] {
  const archive = new Archive(bytes, name);
  const main = archive.links('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (archive.has(main) && archive.links(main).some(({ type }) => type === 'worksheet')) {
    return /\.bin$/i.test(main)
      ? readSurveyed(surveyXlsb(archive, main, name), name)
      : readXlsx(archive, main, name);
  }
  if (archive.has('content.xml')) return readSurveyed(surveyOds(archive, name), name);
  if (/^xl\//i.test(main) && archive.has(main)) throw new RangeError('The workbook has no sheet.');
  throw unreadable(name, 'is an archive or another kind of document, not a workbook; save it as xlsx or CSV');
}

function unlessDamaged(name: string, read: () => Sheet[]): Sheet[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw unreadable(name, 'is a damaged or incomplete workbook; open it in a spreadsheet and save it again');
  }
}
