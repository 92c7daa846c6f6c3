import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { TABLE_LIMITS } from '../../src/tables/index.js';
import { examplePath, exampleText } from '../network/example.js';
import { network, read, styled, workbook } from './support.js';

const expected = network.orders.filter(({ carrier }) => carrier === 'SCH');
const clean = exampleText('orders.csv');
const german = clean.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2');
const [header, ...lines] = clean.trim().split('\n');

describe('the example orders, saved another way', () => {
  it.each<[string, string | Uint8Array]>([
    ['as they are', clean],
    ['as a workbook', readFileSync(examplePath('orders.xlsx'))],
    ['by a transport system', exampleText('orders-tms.csv')],
    ['with a byte-order mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['with old Mac line ends', clean.replaceAll('\n', '\r')],
    ["as Excel's Unicode text", Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le')],
    ['in Windows-1252', iconv.encode(exampleText('orders-tms.csv'), 'windows-1252')],
    ['in Mac Roman', iconv.encode(clean, 'macintosh')],
    ['in a DOS code page', iconv.encode(clean, 'cp850')],
    ['with semicolons and decimal commas', german],
    ['with a separator hint', `sep=;\n${german}`],
    ['with everything quoted and spaced', clean.replace(/[^,\n]+/g, ' " $& "')],
    ['with detached accents', clean.normalize('NFD')],
    [
      'with titles, gaps and a total',
      `Orders, week 11\n\n${header}\n\n${lines.join('\n,,,\n')}\nTotal,,,,,79,15.5,\n`,
    ],
    ['with a total that has no label', `${clean},,,,,79,,\n`],
    [
      'with units, a repeated header and a footer',
      `${header}\n,,,,,pallets,pallets,EUR\n${lines.join(`\n${header}\n`)}\nPrinted by the dispatch desk`,
    ],
    [
      'with a header of two rows',
      `Order,Pickup,Delivery,Pickup,Delivery,Pallets,Deviation,Outsourcing\n,City,City,Date,Date,,,\n${lines.join('\n')}`,
    ],
    ['with day-first dates', clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3/$2/$1')],
    ['with month-first dates', clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$2/$3/$1')],
    ['with dates at midnight', clean.replace(/\d{4}-\d\d-\d\d/g, '$& 00:00:00')],
    ['with date serials', clean.replace(/2027-03-(\d\d)/g, (_, day) => String(46446 + Number(day)))],
    ...[
      'ORDER_ID,SOURCE,DEST,READY_TIME,DUE_DATE,QTY,DEV,OUTSOURCECOST',
      'ref,from,to,ready,due,volume,deviation,outsourceCost',
      'Auftrag,Von,Nach,Bereit ab,Fällig,Menge,Abweichung,Fremdvergabekosten',
      "N° commande,Départ,Arrivée,Date d'enlèvement,Échéance,Quantité,Écart,Coût de sous-traitance",
      'Nº pedido,Origen,Destino,Fecha de recogida,Fecha límite,Palés,Desviación,Coste de subcontratación',
      'Ordernummer,Van,Naar,Laaddatum,Uiterste leverdatum,Aantal pallets,Afwijking,Uitbesteding',
    ].map((other): [string, string] => [`under ${other}`, [other, ...lines].join('\n')]),
  ])('%s', (_, content) => {
    expect(read('orders', content)).toMatchObject({ problems: [], questions: [], records: expected });
  });
});

describe('workbooks', () => {
  const head = ['Ref', 'From', 'To', 'Ready', 'Due', 'Pallets', 'Deviation'];
  const order = ['A', 'GNT', 'LIL', 1, 3, 10];

  it('reads dates in either system, percentages and stored results of formulas', () => {
    for (const [date1904, tuesday] of [
      [0, 46462],
      [1, 45000],
    ]) {
      const times = [styled(tuesday + 1 / 3, 'dateTime'), styled(tuesday + 2, 'date')];
      const row = [
        'A',
        'GNT',
        'LIL',
        ...times,
        { xml: '<c><f>2*5</f><v>10</v></c>' },
        styled(0.25, 'percent'),
      ];
      const { records } = read('orders', workbook({ Sheet1: [head, row] }, { date1904 }));
      expect(records).toMatchObject([{ ready: 3, due: 4, volume: 10, deviation: 2.5 }]);
    }
  });

  it('does not take an error or an uncalculated formula for an empty cell', () => {
    const rows = [
      head,
      [...order, { xml: '<c t="e"><v>#N/A</v></c>' }],
      ['B', ...order.slice(1), { xml: '<c><f>F3/2</f></c>' }],
    ];
    expect(read('orders', workbook({ Sheet1: rows })).problems).toEqual([
      expect.stringMatching(/row 2, column "Deviation".*spreadsheet error/),
      expect.stringMatching(/row 3, column "Deviation".*without a stored result/),
    ]);
  });

  it('finds the sheet, and asks if two could be it', () => {
    const sheets = { Notes: [['Read me']], Old: [head, order], 'Week 11': [head, ['B', ...order.slice(1)]] };
    expect(read('orders', workbook(sheets, { hidden: 'Old' }))).toMatchObject({
      sheet: 'Week 11',
      questions: [],
    });
    expect(read('orders', workbook(sheets)).questions).toMatchObject([{ setting: 'sheet' }]);
    expect(read('orders', workbook(sheets), { sheet: 'week 11' }).records).toMatchObject([{ ref: 'B' }]);
    expect(() => read('orders', workbook(sheets), { sheet: 'May' })).toThrow('has no sheet "May"');
  });

  it('repeats text that is merged down', () => {
    const tail = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
    const { records } = read('orders', workbook({ S: [head, order, ['B', '', 'ANR', 1, 3, 5]] }, { tail }));
    expect(records.map(({ from }) => from)).toEqual(['GNT', 'GNT']);
  });
});

describe('files that cannot be read', () => {
  const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(300_000) }));
  bomb.writeUInt32LE(TABLE_LIMITS.unpackedSize + 1, bomb.indexOf('PK\x01\x02') + 24);

  it.each<[string, string | Uint8Array]>([
    ['is empty', '\n \n'],
    ['larger than the limit of 20 MB', new Uint8Array(TABLE_LIMITS.fileSize + 1)],
    ['more rows than the limit of 100,000', `${header}\n${'a,b\n'.repeat(101_000)}`],
    ['more columns than the limit', `${'a,'.repeat(1001)}b`],
    ['more columns than the limit', workbook({ S: [[{ xml: '<c r="XFD1"><v>1</v></c>' }]] })],
    ['unpacks to more than the limit', bomb],
    ['damaged or incomplete workbook', readFileSync(examplePath('orders.xlsx')).subarray(0, 900)],
    ['damaged or incomplete workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['is JSON', exampleText('network.json')],
    ['row 3 has a quotation mark that is never closed', clean.replace('S-1042', '"S-1042')],
    [
      'row 3 opens a quotation mark that closes only in a later row',
      clean.replace(',95\n', ',"95\n').replace(',88\n', ',88"\n'),
    ],
  ])('says: %s', (message, content) => {
    expect(() => read('orders', content)).toThrow(message);
  });
});

describe('code pages', () => {
  it.each([
    ['windows-1254', 'İZMİR,AĞRI,Muş,Diyarbakır'],
    ['windows-1250', 'Łódź,Gdańsk,Wrocław,Poznań'],
    ['windows-1251', 'Москва,Казань,Самара,Тверь'],
    ['windows-1252', 'Köln,Liège,Málaga,Århus'],
  ])('guesses %s, and says that it guessed', (encoding, names) => {
    const reading = read(
      'terminals',
      iconv.encode(`Name\n${names.replaceAll(',', '\n')}`, encoding),
      {},
      { terminals: [] },
    );
    expect(reading.records.map(({ name }) => name).join()).toBe(names);
    expect(reading.warnings).toContain(`guessed as ${encoding}`);
  });

  it('takes the encoding that it is given', () => {
    const bytes = iconv.encode('Name\nPlzeň', 'iso-8859-2');
    expect(read('terminals', bytes, { encoding: 'iso-8859-2' }).records[0].name).toBe('Plzeň');
    expect(read('terminals', bytes, { encoding: 'utf-8' }).problems[0]).toContain('could not be decoded');
  });
});
