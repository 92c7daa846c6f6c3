import { strToU8, zipSync } from 'fflate';
import { readTable, type ReadContext, type ReadSettings, type TableKind } from '../../src/tables/index.js';
import { describeTableProblem } from '../../src/tables/reading.js';
import { exampleNetwork } from '../network/example.js';

export const network = exampleNetwork();
export const week = { periods: 5, periodHours: 24, timeZone: 'Europe/Brussels' };
export const context: ReadContext = {
  calendar: week,
  terminals: network.terminals,
  carriers: network.carriers.map(({ code, name }) => ({
    code,
    name,
    outsourceCost: 80,
    deviationRatio: 0.1,
  })),
  carrier: 'SCH',
};

/** Reads a table, with its problems as text and its records without their row numbers. */
export function read<Kind extends TableKind>(
  kind: Kind,
  content: string | Uint8Array,
  settings: ReadSettings = {},
  changes: Partial<ReadContext> = {},
) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const reading = readTable(kind, { name: 'table', content: bytes }, { ...context, ...changes }, settings);
  return {
    ...reading,
    records: reading.records.map(({ row, written, ...record }: any) => record),
    problems: reading.problems.map(describeTableProblem),
    warnings: reading.warnings.join('\n'),
  };
}

export const STYLES = { date: 1, dateTime: 2, percent: 3, struck: 4 };
type RawCell = string | number | { xml: string };

/** A workbook written by hand, so that tests can give it what no writer's API offers. */
export function workbook(sheets: Record<string, RawCell[][]>, { date1904 = 0, hidden = '', tail = '' } = {}) {
  const cell = (value: RawCell) =>
    typeof value === 'object'
      ? value.xml
      : typeof value === 'number'
        ? `<c><v>${value}</v></c>`
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) => `<sheet name="${name}" ${name === hidden ? 'state="hidden" ' : ''}r:id="s${i}"/>`,
  );
  const links = names.map((_, i) => `<Relationship Id="s${i}" Type="x/worksheet" Target="sheets/${i}.xml"/>`);
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}<Relationship Id="y" Type="x/styles" Target="/xl/styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs>${[0, 14, 22, 9].map((id) => `<xf numFmtId="${id}"/>`).join('')}<xf numFmtId="0" fontId="1"/></cellXfs></styleSheet>`,
  };
  names.forEach((name, i) => {
    const rows = sheets[name].map((row) => `<row>${row.map(cell).join('')}</row>`);
    parts[`xl/sheets/${i}.xml`] = `<worksheet><sheetData>${rows.join('')}</sheetData>${tail}</worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

export const styled = (value: number, style: keyof typeof STYLES) => ({
  xml: `<c s="${STYLES[style]}"><v>${value}</v></c>`,
});
