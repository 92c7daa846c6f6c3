import { runsOf, type Run } from '../rich-text.js';
import { checkSheetCount, passwordProtected, unreadable } from '../sheet.js';
import { sheetJs } from './sheetjs.js';
import { Survey, type SurveyedWorkbook } from './survey.js';
import { readRichStrings, type RichString } from './xls-strings.js';

// Record types, as [MS-XLS] names them.
const [EOF, FILE_PASS, FONT, CONTINUE, COL_INFO, BOUND_SHEET] = [0x0a, 0x2f, 0x31, 0x3c, 0x7d, 0x85];
const [MUL_RK, XF, SST, LABEL_SST, ROW] = [0xbd, 0xe0, 0xfc, 0xfd, 0x208];
/** Formula, RString, LabelSst, Number, Label, BoolErr and RK: each starts with its row, column and style. */
const CELLS = [0x06, 0xd6, LABEL_SST, 0x203, 0x204, 0x205, 0x27e];

interface Globals {
  struckStyles: boolean[];
  runsOfString: (index: number) => Run[] | undefined;
  sheetStarts: number[];
}

/** An Excel 95 to 2003 workbook. Its size is bounded by that of the file, which is not compressed. */
export function surveyXls(bytes: Uint8Array, fileName: string): SurveyedWorkbook {
  const { CFB } = sheetJs();
  const container = CFB.read(Buffer.from(bytes), { type: 'buffer' });
  if (CFB.find(container, 'EncryptedPackage')) throw passwordProtected(fileName);
  const entry = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  if (!entry)
    throw unreadable(fileName, 'is another kind of document, not a workbook; save it as xlsx or CSV');
  const stream = Buffer.from(entry.content);
  const globals = readGlobals(stream, fileName);
  const surveys = globals.sheetStarts.map((start) => surveySheet(stream, start, globals));
  return { surveys, without: () => bytes };
}

/** The records from `start` to the end of that part of the workbook. */
function* records(stream: Buffer, start: number): Generator<[type: number, data: Buffer]> {
  for (let at = start; stream.readUInt16LE(at) !== EOF;) {
    const end = at + 4 + stream.readUInt16LE(at + 2);
    yield [stream.readUInt16LE(at), stream.subarray(at + 4, end)];
    at = end;
  }
}

function readGlobals(stream: Buffer, fileName: string): Globals {
  const [struckFonts, struckStyles]: boolean[][] = [[], []];
  const [sheetStarts, stringParts]: [number[], Buffer[]] = [[], []];
  let inStrings = false;
  for (const [type, data] of records(stream, 0)) {
    inStrings = type === SST || (inStrings && type === CONTINUE);
    if (inStrings) stringParts.push(data);
    else if (type === FILE_PASS) throw passwordProtected(fileName);
    else if (type === XF) struckStyles.push(struckFonts[data.readUInt16LE(0)] ?? false);
    else if (type === BOUND_SHEET) checkSheetCount(sheetStarts.push(data.readUInt32LE(0)), fileName);
    // No font has the number 4.
    else if (type === FONT && struckFonts.push((data[2] & 0x08) !== 0) === 4) struckFonts.push(false);
  }
  const rich: Map<number, RichString> = struckFonts.includes(true) ? readRichStrings(stringParts) : new Map();
  function runsOfString(index: number): Run[] | undefined {
    const string = rich.get(index);
    const changes = string?.fonts.map(({ at, font }) => ({ at, struck: struckFonts[font] ?? false }));
    return string && runsOf(string.text, changes!);
  }
  return { struckStyles, runsOfString, sheetStarts };
}

function surveySheet(stream: Buffer, start: number, { struckStyles, runsOfString }: Globals): Survey {
  const survey = new Survey();
  for (const [type, data] of records(stream, start)) {
    const word = (at: number): number => data.readUInt16LE(at);
    if (CELLS.includes(type)) {
      const runs = type === LABEL_SST ? runsOfString(data.readUInt32LE(6)) : undefined;
      survey.note(word(0), word(2), struckStyles[word(4)] ?? false, runs);
    } else if (type === MUL_RK) {
      for (let at = 4, column = word(2); at + 6 < data.length; at += 6, column++)
        survey.note(word(0), column, struckStyles[word(at)] ?? false);
    } else if (type === ROW && data[12] & 0x20) survey.hiddenRows.push(word(0));
    else if (type === COL_INFO && data[8] & 0x01) survey.hiddenColumns.push([word(0), word(2)]);
  }
  return survey;
}
