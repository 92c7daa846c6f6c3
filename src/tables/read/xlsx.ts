import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { InputError } from '../../input-error.js';
import { unicodeEncodingOf } from '../../unicode.js';
import { TABLE_LIMITS } from '../limits.js';
import { pastLimit, unreadable, type Sheet } from './sheet.js';
import { readStyles } from './xlsx-cell.js';
import { readSharedStrings, readWorksheet, type Book } from './xlsx-sheet.js';
import { walkXml } from './xml.js';

// Read here rather than by a spreadsheet library: those turn error cells and formulas without a result into
// empty cells, and do not say what is hidden or merged. Each of these would be a silent misreading.

const DAYS_FROM_1900_TO_1904 = 1462;

export function readXlsx(bytes: Uint8Array, fileName: string): Sheet[] {
  try {
    return readWorkbook(unpack(bytes, fileName), fileName);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw unreadable(
      fileName,
      'is a damaged or incomplete workbook; open it in a spreadsheet and save it again',
    );
  }
}

function unpack(bytes: Uint8Array, fileName: string): Map<string, Uint8Array> {
  const wanted = (name: string): boolean =>
    /\.(xml|rels)$/i.test(name) && !/pivot|drawings|customXml/.test(name);
  let unpacked = 0;
  // The first pass reads only the table of contents. No part is ever unpacked past its declared size.
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!wanted(name)) return false;
      if (size > originalSize * 1.1 + 1000) throw new RangeError('A part understates its size.');
      unpacked += originalSize;
      return false;
    },
  });
  if (unpacked > TABLE_LIMITS.unpackedSize) {
    throw unreadable(fileName, `unpacks to more than the limit of ${TABLE_LIMITS.unpackedSize / 1e6} MB`);
  }
  const parts = Object.entries(unzipSync(bytes, { filter: ({ name }) => wanted(name) }));
  return new Map(parts.map(([name, content]) => [name.replaceAll('\\', '/').toLowerCase(), content]));
}

function readWorkbook(parts: Map<string, Uint8Array>, fileName: string): Sheet[] {
  function xmlOf(path: string): string {
    const content = parts.get(path.toLowerCase());
    if (content === undefined) throw new RangeError('A part is missing.');
    return new TextDecoder(unicodeEncodingOf(content)).decode(content);
  }
  if (!parts.has('xl/workbook.xml')) {
    throw unreadable(
      fileName,
      'is an archive or another kind of document, not an xlsx workbook; save it as xlsx or CSV',
    );
  }

  const book: Book = { fileName, strings: [], styles: [], serialShift: 0, cellsLeft: TABLE_LIMITS.cells };
  const worksheets = new Map<string | undefined, string>();
  walkXml(xmlOf('xl/_rels/workbook.xml.rels'), {
    open(_, attribute) {
      const [type = '', target = ''] = [attribute('Type'), attribute('Target')];
      const path = posix.resolve('/xl', target).slice(1);
      if (type.endsWith('/worksheet')) worksheets.set(attribute('Id'), path);
      if (!parts.has(path.toLowerCase())) return;
      if (type.endsWith('/sharedStrings')) book.strings = readSharedStrings(xmlOf(path));
      if (type.endsWith('/styles')) book.styles = readStyles(xmlOf(path));
    },
  });

  const listed: { name: string; hidden: boolean; path: string }[] = [];
  walkXml(xmlOf('xl/workbook.xml'), {
    open(tag, attribute) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) {
        book.serialShift = DAYS_FROM_1900_TO_1904;
      }
      const path = tag === 'sheet' ? worksheets.get(attribute(':id')) : undefined;
      if (path)
        listed.push({
          name: attribute('name') ?? '',
          hidden: /hidden/i.test(attribute('state') ?? ''),
          path,
        });
    },
  });
  if (listed.length > TABLE_LIMITS.sheets) throw pastLimit(fileName, TABLE_LIMITS.sheets, 'sheets');
  return listed.map(({ name, hidden, path }) => ({
    name,
    hidden,
    serialShift: book.serialShift,
    ...readWorksheet(xmlOf(path), book),
  }));
}
