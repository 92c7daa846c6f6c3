import { zipSync } from 'fflate';
import type { Archive } from '../archive.js';
import { runsOf, type Run } from '../rich-text.js';
import { checkSheetCount } from '../sheet.js';
import { Survey, type SurveyedWorkbook } from './survey.js';

// Record types, as [MS-XLSB] names them.
const [ROW_HDR, CELL_ISST, SHORT_ISST, SST_ITEM, FONT, XF] = [0, 7, 18, 19, 43, 47];
const [COL_INFO, CELL_RSTRING, BUNDLE_SH, BEGIN_CELL_XFS] = [60, 62, 156, 617];

interface Styles {
  struckFonts: boolean[];
  struckStyles: boolean[];
}

export function surveyXlsb(archive: Archive, workbookPath: string, fileName: string): SurveyedWorkbook {
  const links = archive.links(workbookPath).filter(({ path }) => archive.has(path));
  const part = (type: string): Uint8Array => {
    const link = links.find((candidate) => candidate.type === type);
    return link ? archive.bytes(link.path) : new Uint8Array();
  };
  const styles = readStyles(part('styles'));
  const strings: (Run[] | undefined)[] = [];
  for (const [type, data] of styles.struckFonts.includes(true) ? records(part('sharedStrings')) : []) {
    if (type === SST_ITEM) strings.push(richText(data, styles));
  }

  const contents: Uint8Array[] = [];
  for (const [type, data] of records(archive.bytes(workbookPath))) {
    if (type !== BUNDLE_SH) continue;
    const link = links.find(({ id }) => id === wideText(data, 8));
    checkSheetCount(contents.push(link ? archive.bytes(link.path) : new Uint8Array()), fileName);
  }
  const surveys = contents.map((content) => surveySheet(content, styles, strings));

  // SheetJS unpacks without a limit, so it gets the checked parts, uncompressed.
  function without(tooLarge: Survey[]): Uint8Array {
    const dropped = contents.filter((_, index) => tooLarge.includes(surveys[index]));
    const files = Object.entries(archive.files).filter(([, content]) => !dropped.includes(content));
    return zipSync(Object.fromEntries(files), { level: 0 });
  }
  return { surveys, without };
}

function* records(bytes: Uint8Array): Generator<[type: number, data: Buffer]> {
  const part = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  // Seven bits to a byte, lowest first.
  function number(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      value |= (part[at] & 0x7f) << shift;
      if (!(part[at++] & 0x80)) break;
    }
    return value;
  }
  while (at < part.length) {
    const [type, size] = [number(), number()];
    yield [type, part.subarray(at, (at += size))];
  }
}

function wideText(data: Buffer, at: number): string {
  return data.toString('utf16le', at + 4, at + 4 + 2 * data.readUInt32LE(at));
}

function richText(data: Buffer, { struckFonts }: Styles): Run[] | undefined {
  if (!(data[0] & 0x01)) return undefined;
  const text = wideText(data, 1);
  const start = 5 + 2 * text.length;
  const changes = Array.from({ length: Math.min(data.readUInt32LE(start), text.length) }, (_, index) => ({
    at: data.readUInt16LE(start + 4 + 4 * index),
    struck: struckFonts[data.readUInt16LE(start + 6 + 4 * index)] ?? false,
  }));
  return runsOf(text, changes);
}

function readStyles(bytes: Uint8Array): Styles {
  const styles: Styles = { struckFonts: [], struckStyles: [] };
  for (const [type, data] of records(bytes)) {
    if (type === FONT) styles.struckFonts.push((data[2] & 0x08) !== 0);
    // The named styles come first, in records of the same type.
    else if (type === BEGIN_CELL_XFS) styles.struckStyles = [];
    else if (type === XF) styles.struckStyles.push(styles.struckFonts[data.readUInt16LE(4)] ?? false);
  }
  return styles;
}

function surveySheet(bytes: Uint8Array, styles: Styles, strings: (Run[] | undefined)[]): Survey {
  const survey = new Survey();
  let [row, column] = [0, -1];
  for (const [type, data] of records(bytes)) {
    if (type === ROW_HDR) {
      [row, column] = [data.readUInt32LE(0), -1];
      if (data[11] & 0x10) survey.hiddenRows.push(row);
    } else if (type === COL_INFO && data[16] & 0x01) {
      survey.hiddenColumns.push([data.readUInt32LE(0), data.readUInt32LE(4)]);
    } else if (type <= SHORT_ISST || type === CELL_RSTRING) {
      // The short forms leave out the column, which is then the next one.
      const isShort = type >= 12 && type <= SHORT_ISST;
      column = isShort ? column + 1 : data.readUInt32LE(0);
      const rest = data.subarray(isShort ? 0 : 4);
      const isShared = type === CELL_ISST || type === SHORT_ISST;
      const own = type === CELL_RSTRING ? richText(rest.subarray(4), styles) : undefined;
      const struck = styles.struckStyles[rest.readUIntLE(0, 3)] ?? false;
      if (rest.length > 4) survey.note(row, column, struck, isShared ? strings[rest.readUInt32LE(4)] : own);
    }
  }
  return survey;
}
