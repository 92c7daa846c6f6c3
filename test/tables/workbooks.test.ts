import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { TABLE_LIMITS } from '../../src/tables/index.js';
import { sheetJs } from '../../src/tables/read/other-workbooks/sheetjs.js';
import { readRichStrings } from '../../src/tables/read/other-workbooks/xls-strings.js';
import { readSheets } from '../../src/tables/read/read-sheets.js';
import { read, styled, workbook } from './support.js';

const HEAD = ['Ref', 'From', 'To', 'Ready', 'Due', 'Pallets'];
const order = (ref: string, volume: number | string | { xml: string }) => [ref, 'GNT', 'LIL', 1, 3, volume];
const volumes = ({ records }: { records: any[] }) => records.map(({ ref, volume }) => `${ref} ${volume}`);
/** One workbook, as LibreOffice saves it in each format. */
const marked = (format: string) => readFileSync(new URL(`fixtures/marked/marked.${format}`, import.meta.url));

function written(
  bookType: 'xls' | 'xlsb' | 'ods' | 'xlml',
  sheets: Record<string, unknown[][]>,
  marks = {},
): Buffer {
  const { utils, write } = sheetJs();
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(rows), marks), name);
  return write(book, { type: 'buffer', bookType });
}

function edited(bytes: Uint8Array, part: string, edit: (xml: string) => string) {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [part]: strToU8(edit(strFromU8(files[part]))) });
}

describe('what is hidden, struck through, merged or formatted', () => {
  it.each(['xlsx', 'xls', 'ods'])('is seen in %s', (format) => {
    const answers = { 'unit:kg': '1/750', 'unit:none': '1' };
    const reading = read('orders', marked(format), { answers }, { freightUnit: 'pallets' });
    expect(volumes(reading)).toEqual(['A1 12', 'A3 7', 'A4 6', 'A5 2', 'A6 8']);
    expect(reading).toMatchObject({
      sheet: 'Week 11',
      questions: [],
      problems: [expect.stringContaining('#DIV/0!')],
    });
    expect(reading.records[0]).toMatchObject({ from: 'LGG', ready: 1, due: 3, deviation: 3 });
    expect(reading.warnings).toMatch(
      /filtered rows \(1\)[^]*Row 3: left out[^]*Hidden columns are not read: "Pallets"/,
    );
    expect(read('orders', marked(format)).questions.map(({ key }) => key)).toContain('unit:kg');
  });

  it('is seen in xlsb', () => {
    const hidden = written(
      'xlsb',
      { S: [HEAD, order('A', 4)] },
      { '!cols': Object.assign([], { 5: { hidden: true } }) },
    );
    expect(read('orders', hidden).questions).toMatchObject([
      { key: 'volume', message: expect.stringContaining('hidden') },
    ]);
    const files = unzipSync(written('xlsb', { S: [HEAD, order('A', 4)] }));
    // The flags of the only font follow the type, length and height of its record.
    const styles = files['xl/styles.bin'];
    styles[styles.findIndex((byte, at) => byte === 43 && styles[at + 2] === 240) + 4] |= 0x08;
    expect(readSheets({ name: 't', content: zipSync(files) }).sheets[0].struck?.size).toBe(12);
  });

  it('is seen in XML 2003', () => {
    const cell = (text: unknown, more = '') => `<Cell${more}><Data ss:Type="String">${text}</Data></Cell>`;
    const row = (cells: unknown[], more = '') =>
      `<Row${more}>${cells.map((text) => cell(text)).join('')}</Row>`;
    const xml = `<?xml version="1.0" encoding="windows-1252"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style></Styles>
      <Worksheet ss:Name="S"><Table><Column ss:Index="7" ss:Hidden="1"/>${row([...HEAD, 'Qty'])}
      ${row(['A', 'Köln', 'LIL', 1, 3, '<S>5</S>7', 9])}${row(order('B', 2), ' ss:StyleID="x"')}</Table></Worksheet></Workbook>`;
    const reading = read('orders', iconv.encode(xml, 'windows-1252'));
    expect(reading.records).toMatchObject([{ ref: 'A', from: 'CGN', volume: 7 }]);
    expect(reading.warnings).toContain('Hidden columns are not read: "Qty"');
  });

  it('is seen in a web page', () => {
    const cells = (row: unknown[]) => row.map((text) => `<td>${text}`).join('');
    const html = `<html><style>.old { text-decoration: line-through }</style><table><tr><td><h1>Orders</h1><table>
      <tr>${cells(HEAD)}<tr>${cells(['A', 'K&ouml;ln', 'LIL', 1, 3, '<del>5</del>7'])}
      <tr class="old">${cells(order('B', 2))}
      <tr>${cells(['C', 'GNT', 'LIL', 1, 3])}<td rowspan=2 x:num="2.5">3<tr>${cells(['C', 'GNT', 'LIL', 1, 3])}</table></table>`;
    expect(volumes(read('orders', html))).toEqual(['A 7', 'C 2.5']);
    expect(() => read('orders', '<html><p>Session expired')).toThrow('without a table');
  });

  it('is followed across the records of an xls string table', () => {
    const first = Buffer.from([...Array(8).fill(0), 3, 0, 0x08, 1, 0, ...Buffer.from('5')]);
    const second = Buffer.from([1, ...Buffer.from('7ł', 'utf16le'), 1, 0, 6, 0]);
    expect([...readRichStrings([first, second])]).toEqual([
      [0, { text: '57ł', fonts: [{ at: 1, font: 6 }] }],
    ]);
  });

  it('stops a row of which only one cell is struck through, and its order with it', () => {
    const rows = [HEAD, order('A', 2), order('A', styled(5, 'struck')), order('B', 1)];
    const reading = read('orders', workbook({ S: rows }));
    expect(volumes(reading)).toEqual(['B 1']);
    expect(reading.problems[1]).toContain('row 3, column "Pallets": "5" is struck through');
  });

  it('asks what a struck actual volume means', () => {
    const book = workbook({
      S: [
        ['Ref', 'Actual'],
        [styled(41, 'struck'), styled(5, 'struck')],
      ],
    });
    const carriers = [{ code: 'SCH', refs: ['41'] }];
    expect(read('actuals', book, {}, { carriers })).toMatchObject({
      records: [],
      questions: [{ key: 'rows:struck' }],
    });
    expect(volumes(read('actuals', book, { answers: { 'rows:struck': 'cancelled' } }, { carriers }))).toEqual(
      ['41 0'],
    );
  });

  it('does not divide a merged volume between orders, nor a count between vehicles', () => {
    const tail = (ref: string) => ({ tail: `<mergeCells><mergeCell ref="${ref}"/></mergeCells>` });
    const orders = read('orders', workbook({ S: [HEAD, order('A', 8), order('B', '')] }, tail('F2:F3')));
    expect([orders.records, orders.problems.length]).toEqual([[], 2]);
    const fleet = [
      ['Type', 'Capacity', 'Count'],
      ['Semi', 33, 4],
      ['Rigid', 18],
    ];
    expect(read('vehicles', workbook({ S: fleet }, tail('C2:C3'))).problems[0]).toContain(
      'is merged with row 2',
    );
  });
});

describe('formulas and strings', () => {
  const formula = (result: number) => ({ xml: `<c><f>G2</f><v>${result}</v></c>` });
  const uncalculated = (rows: any[][]) =>
    edited(workbook({ S: rows }), 'xl/workbook.xml', (xml) =>
      xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'),
    );

  it('do not take the 0 that a library stores for a result', () => {
    const problems = [expect.stringContaining('without a stored result')];
    expect(read('orders', uncalculated([HEAD, order('A', formula(0))]))).toMatchObject({
      records: [],
      problems,
    });
    const actuals = uncalculated([
      ['Ref', 'Actual'],
      ['A', formula(0)],
    ]);
    expect(read('actuals', actuals, {}, { carriers: [{ code: 'SCH', refs: ['A'] }] })).toMatchObject({
      records: [],
      problems,
    });
    expect(
      volumes(read('orders', uncalculated([HEAD, order('A', formula(0)), order('B', formula(3))]))),
    ).toEqual(['A 0', 'B 3']);
    expect(volumes(read('orders', workbook({ S: [HEAD, order('A', formula(0))] })))).toEqual(['A 0']);
  });

  it('tell an empty result from none, and drop phonetic guides', () => {
    const cells = [
      '<c t="str"><f>A1</f></c>',
      '<c t="str"><f>A1</f><v></v></c>',
      '<c t="inlineStr"><is><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></is></c>',
    ];
    const content = workbook({ S: [cells.map((xml) => ({ xml }))] });
    expect(readSheets({ name: 't', content }).sheets[0].rows).toEqual([['#UNCALCULATED!', '', '東京']]);
  });
});

describe('other workbooks', () => {
  it.each(['xls', 'xlsb', 'ods', 'xlml'] as const)('give their figures unchanged, as %s', (format) => {
    const property = fc.property(fc.array(fc.nat(99_999), { minLength: 1, maxLength: 5 }), (figures) => {
      const rows = figures.map((figure, index) => order(`Łódź-${index}`, figure / 1000));
      expect(volumes(read('orders', written(format, { S: [HEAD, ...rows] })))).toEqual(
        rows.map((row) => `${row[0]} ${row[5]}`),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 4 });
  });

  it('may call their main part anything', () => {
    const {
      'xl/workbook.xml': main,
      'xl/_rels/workbook.xml.rels': links,
      ...rest
    } = unzipSync(workbook({ S: [HEAD, order('A', 4)] }));
    const root = strToU8(
      '<Relationships><Relationship Type="x/officeDocument" Target="/xl/book2.xml"/></Relationships>',
    );
    const book = zipSync({
      ...rest,
      'xl/book2.xml': main,
      'xl/_rels/book2.xml.rels': links,
      '_rels/.rels': root,
    });
    expect(volumes(read('orders', book))).toEqual(['A 4']);
  });

  it('are held to the limits before their cells are built, sheet by sheet', () => {
    const ods = written('ods', { Orders: [HEAD, order('A', 4)], Postcodes: [[99_998]] });
    const repeated = edited(ods, 'content.xml', (xml) =>
      xml.replace(
        /(?<=Postcodes[^]*?<table:table-row)([^>]*>\s*<table:table-cell)/,
        ' table:number-rows-repeated="1000000"$1 table:number-columns-repeated="900"',
      ),
    );
    expect(volumes(read('orders', repeated))).toEqual(['A 4']);
    expect(() => read('orders', repeated, { sheet: 'Postcodes' })).toThrow('more rows than the limit');
    expect(() => read('vehicles', repeated)).toThrow('more rows than the limit');

    const xlsb = written('xlsb', { Wide: [Array(1001).fill(1)], Orders: [HEAD, order('A', 4)] });
    expect(volumes(read('orders', xlsb))).toEqual(['A 4']);
    expect(() => read('orders', xlsb, { sheet: 'Wide' })).toThrow('more columns than the limit');
    for (const zipped of [ods, xlsb]) {
      const bomb = Buffer.from(zipped);
      const entry = bomb.lastIndexOf('PK\x01\x02', bomb.lastIndexOf('.xml'));
      bomb.writeUInt32LE(TABLE_LIMITS.unpackedSize + 1, entry + 24);
      expect(() => read('orders', bomb)).toThrow('unpacks to more than the limit');
    }
  });

  it('say that they have a password, or are cut short', () => {
    const { CFB } = sheetJs();
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, 'EncryptedPackage', Buffer.alloc(100));
    expect(() => read('orders', CFB.write(container, { type: 'buffer' }))).toThrow('password-protected');
    for (const format of ['xls', 'ods'])
      expect(() => read('orders', marked(format).subarray(0, 3000))).toThrow('damaged');
  });
});
