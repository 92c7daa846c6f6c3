import type { Archive } from './archive.js';
import { DAYS_FROM_1900_TO_1904 } from './number-format.js';
import { allowanceFor, SheetBuilder } from './sheet-builder.js';
import { checkSheetCount, type Sheet } from './sheet.js';
import { readWorksheet, type Book } from './xlsx-sheet.js';
import { readStyles } from './xlsx-styles.js';
import { readSharedStrings } from './xlsx-text.js';
import { isOn, walkXml } from './xml.js';

// SheetJS, which reads the other workbooks, does not say what is struck through, cannot stop at a limit, and is
// slower. So the format that most files come in is read here, in one pass.

export function readXlsx(archive: Archive, workbookPath: string, fileName: string): Sheet[] {
  const book: Book = { strings: [], styles: [], serialShift: 0, uncalculated: false };
  const links = archive.links(workbookPath);
  for (const { type, path } of links.filter(({ path }) => archive.has(path))) {
    if (type === 'sharedStrings') book.strings = readSharedStrings(archive.text(path));
    if (type === 'styles') book.styles = readStyles(archive.text(path));
  }

  const listed: { name: string; hidden: boolean; path: string }[] = [];
  walkXml(archive.text(workbookPath), {
    open(tag, attribute) {
      if (tag === 'workbookPr' && isOn(attribute('date1904'))) book.serialShift = DAYS_FROM_1900_TO_1904;
      if (tag === 'calcPr') book.uncalculated = isOn(attribute('fullCalcOnLoad'));
      if (tag !== 'sheet') return;
      const path = links.find(({ id, type }) => type === 'worksheet' && id === attribute(':id'))?.path;
      const hidden = /hidden/i.test(attribute('state') ?? '');
      if (path) checkSheetCount(listed.push({ name: attribute('name') ?? '', hidden, path }), fileName);
    },
  });
  if (listed.length === 0) throw new RangeError('The workbook lists no sheet.');

  // Smallest first, so that a huge sheet cannot use up the cells that a small one needs.
  const allowance = allowanceFor(fileName);
  const bySize = listed.toSorted((a, b) => archive.bytes(a.path).length - archive.bytes(b.path).length);
  const sheets = bySize.map(({ path, ...about }) => {
    const sheet = new SheetBuilder(allowance);
    const fill = (): void => readWorksheet(archive.text(path), book, sheet);
    return sheet.build({ ...about, serialShift: book.serialShift }, fill);
  });
  return listed.map((entry) => sheets[bySize.indexOf(entry)]);
}
