import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read } from './support.js';

const HEAD = 'Ref,From,To,Ready,Due,Pallets';
const order = (ref: string, volume: number | string) => `${ref},GNT,LIL,1,3,${volume}`;
const table = (...rows: string[]) => [HEAD, ...rows].join('\n');
const volumes = ({ records }: { records: any[] }) => records.map(({ ref, volume }) => `${ref} ${volume}`);
const [a, b] = [order('A1', 12), order('A2', 7)];

describe('rows that hold no record', () => {
  it.each([
    [a, b, 'Razem,,,,,19'],
    [a, b, '合计,,,,,19'],
    [a, b, 'Összesen,,,,,19'],
    [a, ',Ghent Total,,,,12', b, ',Ghent Total,,,,7', 'Grand Total,,,,,19'],
    ['Monday,,,,,', a, '16.03.2027,,,,,', b],
    ['Acme,,,,,19', a, b],
    [a, 'Page 2', HEAD.toUpperCase(), b],
    [a, b, ',,,,,0', ',0,0,,,0'],
  ])('are skipped, with a warning: %j %j %j', (...rows) => {
    const reading = read('orders', table(...rows));
    expect([volumes(reading), reading.problems, reading.questions]).toEqual([['A1 12', 'A2 7'], [], []]);
    expect(reading.warnings).toContain('skipped as');
  });

  it('are skipped in every kind of table', () => {
    const carriers = [{ code: 'SCH', refs: ['A', 'B'] }];
    for (const [kind, text] of [
      ['actuals', 'Ref,Actual,Note\nA,1,\nB,2,\n,,checked\nTotal,3,2 orders'],
      ['vehicles', 'Type,Capacity,Count\nSemi,33,2\nType,Capacity,Count\nRigid,18,1\nSumme,,3'],
      ['terminals', 'Code,Parking,Note\nA,1,\nB,2,\n,,see above\n,3,'],
      ['lanes', 'From,To,km\nGhent (2),,140\nGNT,LIL,80\nGNT,ANR,60\nTotal,,140'],
    ] as const) {
      const { records, problems, questions } = read(kind, text, {}, { carriers });
      expect([kind, records.length, problems, questions]).toEqual([kind, 2, [], []]);
    }
  });

  it('do not include an order that lacks something, or a table in another layout', () => {
    for (const row of ['A3,,,,,7', 'A3,,,,,', 'A3;GNT;LIL;1;3;7'])
      expect(read('orders', table(a, row, b)).problems[0], row).toContain('row 3');
    expect(read('orders', table(a, 'Ref,To,From,Ready,Due,Pallets', b)).problems[0]).toContain(
      'another order',
    );
  });
});

describe('further lines of an order', () => {
  it('add up to the order, however it is split', () => {
    const lines = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 4 });
    const property = fc.property(
      fc.array(lines, { minLength: 1, maxLength: 5 }),
      fc.boolean(),
      (orders, hasTotal) => {
        const sum = (figures: number[]) => figures.reduce((x, y) => x + y);
        const rows = orders.flatMap(([first, ...rest], i) => [
          `${order(`A${i}`, first)},paper`,
          ...rest.map((volume) => `,,,,,${volume},card`),
        ]);
        const text = [`${HEAD},Goods`, ...rows, hasTotal ? `Total,,,,,${sum(orders.flat())},` : ''].join(
          '\n',
        );
        expect(volumes(read('orders', text, { answers: { 'rows:sum': 'line' } }))).toEqual(
          orders.map((figures, i) => `A${i} ${sum(figures)}`),
        );
      },
    );
    fc.assert(property, { seed: 7, numRuns: 40 });
  });

  it.each([',,,,,x', ',,,,,4,5', ',,,,4,4', order('A1', '4,5')])(
    'keep the whole order out if one is %j',
    (line) => {
      expect(volumes(read('orders', table(a, line, b)))).toEqual(['A2 7']);
    },
  );

  it.each([
    [[a, ',,,,,12', b], 'rows:sum', ['A1 24', 'A2 7']],
    [[a, b, ',,,,,25'], 'rows:apart', ['A1 12', 'A2 32']],
    [[a, order('', 4), b], 'rows:no-reference', ['A1 16', 'A2 7']],
  ])('are asked about where they could be something else: %j', (rows, key, asLines) => {
    expect(read('orders', table(...rows)).questions).toMatchObject([{ key }]);
    expect(volumes(read('orders', table(...rows), { answers: { [key]: 'line' } }))).toEqual(asLines);
  });

  it('are not told from a total by a word in another column alone', () => {
    const asked = (row: string) => read('orders', `${HEAD},Goods\n${a},paper\n${b},steel\n${row}`).questions;
    expect(asked(',,,,,19,Összesen')).toMatchObject([{ key: 'rows:sum' }]);
    expect(asked(',,,,,3,Total Quartz')).toMatchObject([{ key: 'rows:apart' }]);
  });

  it('are read in actual volumes too', () => {
    const carriers = [{ code: 'SCH', refs: ['A', 'B'] }];
    expect(volumes(read('actuals', 'Ref,Actual\nA,8\n,4\nB,7', {}, { carriers }))).toEqual(['A 12', 'B 7']);
  });
});

describe('cancelled orders', () => {
  it.each([
    ['Status', 'open', 'Storniert'],
    ['Statut', 'Confirmée', 'Annulée par le client'],
    ['Durum', 'Onaylandı', 'İPTAL'],
    ['状态', '已确认', '已取消'],
    ['Cancelled?', 'no', 'x'],
    ['is_cancelled', 'FALSE', 'TRUE'],
  ])('are left out with their lines, under %s', (header, live, cancelled) => {
    const reading = read('orders', `${HEAD},${header}\n${a},${cancelled}\n,,,,,4,\n${b},${live}`);
    expect([volumes(reading), reading.cancelledOrders]).toEqual([['A2 7'], [{ carrier: 'SCH', ref: 'A1' }]]);
  });

  it('do not include one that has a line left, or another carrier’s', () => {
    const reading = read(
      'orders',
      `${HEAD},Status,Carrier\n${a},void,SCH\n${order('A1', 3)},ok,SCH\n${b},void,KEM`,
    );
    expect([volumes(reading), reading.cancelledOrders]).toEqual([['A1 3'], []]);
  });
});

describe('quotation marks', () => {
  it('may hold an address over several lines, in any column', () => {
    const line = fc.array(fc.constantFrom('Gate 4', 'Dock Road', '9000', 'BE'), {
      minLength: 1,
      maxLength: 8,
    });
    const property = fc.property(
      fc.array(line, { minLength: 2, maxLength: 4 }),
      fc.nat(6),
      (lines, column) => {
        const address = `"${lines.map((parts) => parts.join(', ')).join('\n')}"`;
        const text = [
          [HEAD, 'Notes'],
          [a, address],
          [b, ''],
        ].map(([row, cell]) => row.split(',').toSpliced(column, 0, cell).join());
        expect(volumes(read('orders', text.join('\n')))).toEqual(['A1 12', 'A2 7']);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 40 });
  });

  it('may stand round every line, or round one', () => {
    const wrapped = (line: string) => `"${line.replaceAll('"', '""')}"`;
    const [quoted, all] = [order('A2', '"7,0"'), (lines: string[]) => lines.map(wrapped)];
    for (const lines of [
      all([HEAD, a, quoted]),
      all([HEAD, a, quoted]).map((line) => `${line};;`),
      [HEAD, a, wrapped(quoted)],
    ])
      expect(volumes(read('orders', lines.join('\n')))).toEqual(['A1 12', 'A2 7']);
    expect(read('terminals', 'Name\n"Halle, Saale"').records).toMatchObject([{ name: 'Halle, Saale' }]);
  });
});
