import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ReadContext, ReadSettings, TableKind } from '../../src/tables/index.js';
import { read } from './support.js';

const ROUTE = ['Ref;From;To;Ready;Due', 'A;GNT;LIL;2027-03-15;2027-03-17'];
const order = (headers: string, cells: string) => `${ROUTE[0]};${headers}\n${ROUTE[1]};${cells}`;
const lane = (headers: string, cells: string) => `From;To;${headers}\nGNT;LIL;${cells}`;
const dated = (headers: string, cells: string) => `Ref;From;To;${headers};Pallets\nA;GNT;LIL;${cells};4`;
const alliance: Partial<ReadContext> = {
  freightUnit: 'pallets',
  currency: 'EUR',
  largestCapacity: 33,
  carriers: [{ code: 'SCH', outsourceCost: 80, refs: ['A'] }],
};

describe('what the reader does not understand', () => {
  it.each<[kind: TableKind, text: string, key: string, answer: string, record: object]>([
    [
      'orders',
      order('Pallets;Outsourcing cost (total)', '4;400'),
      'outsourceCost:outsourcing cost total',
      'total',
      { outsourceCost: 100 },
    ],
    [
      'orders',
      order('Pallets;Spot rate (€/kg)', '4;1'),
      'outsourceCost:spot rate kg',
      'skip',
      { outsourceCost: 80 },
    ],
    ['orders', order('Pallets;Spot rate (USD)', '4;100'), 'currency:usd', '0,9', { outsourceCost: 90 }],
    [
      'orders',
      order('Pallets;Spot rate;Currency', '4;100;PLN'),
      'currency:pln',
      '1/4',
      { outsourceCost: 25 },
    ],
    ['orders', order('Pallets;Deviation (kg)', '4;100'), 'deviation:deviation kg', 'skip', { deviation: 0 }],
    ['orders', order('Qty (x1000)', '4'), 'volume:qty x1000', 'as-is', { volume: 4 }],
    ['orders', order('Pallets (per week)', '4'), 'volume:pallets per week', 'as-is', { volume: 4 }],
    ['orders', order('Qty;UOM', '1500;KG'), 'unit:kg', '1/750', { volume: 2 }],
    ['orders', order('Pallets;Pallet size', '4;Half'), 'unit:half', '1/2', { volume: 2 }],
    ['orders', order('Pallets;Active', '4;no'), 'status:no', 'live', { volume: 4 }],
    ['orders', order('Pallets;Cancellation date', '4;2027-04-01'), 'status:a date', 'live', { volume: 4 }],
    ['orders', order('Qty;UOM', '4;GIBO'), 'unit:gibo', '0.5', { volume: 2 }],
    ['orders', order('Pallets;Status', '4;On hold'), 'status:on hold', 'live', { volume: 4 }],
    [
      'orders',
      order('Pallets;Status', '4;Cancellation requested'),
      'status:cancellation requested',
      'live',
      { volume: 4 },
    ],
    ['orders', order('Pallets;Notes', '4;not cancelled'), 'status:not cancelled', 'live', { volume: 4 }],
    [
      'orders',
      dated('Ladedatum;Lieferzeit (Tage)', '17.03.2027;2'),
      'due:lieferzeit tage',
      'days',
      { ready: 3, due: 5 },
    ],
    [
      'orders',
      dated('Ladedatum;Lieferzeit', '19.03.2027;2'),
      'due:lieferzeit',
      'workdays',
      { ready: 5, due: 2 },
    ],
    [
      'orders',
      dated('Ready;Delivery (KW)', '15.03.2027;11'),
      'due:delivery kw',
      'weeks',
      { ready: 1, due: 5 },
    ],
    [
      'orders',
      order('Pallets;Delivery time', '4;10:00') + '\nB;GNT;LIL;1;2027-03-17;1;ASAP',
      'time:asap',
      'am',
      { due: 2 },
    ],
    ['actuals', 'Ref;Actual;Status\nA;5;Storno Kunde', 'status:storno kunde', 'cancelled', { volume: 0 }],
    ['actuals', 'Ref;Actual;Unit\nA;2;PAL\nA;20;CTN', 'unit:cartons', '1/40', { volume: 2.5 }],
    ['lanes', lane('km;Rate (EUR/km)', '80;1,5'), 'fixedCost:rate eur km', 'per-km', { fixedCost: 120 }],
    ['lanes', lane('km;Preis (€/Palette)', '80;18'), 'fixedCost:preis palette', 'per-unit', { unitCost: 18 }],
    ['lanes', lane('Fahrzeit (Min)', '90'), 'hours:fahrzeit min', 'minutes', { hours: 1.5 }],
    ['lanes', lane('Distance;Unit', '80;km') + '\nLIL;GNT;50;mi', 'unit:mi', '1.6', { distanceKm: 80 }],
    [
      'terminals',
      'Code;Storage cost (per month)\nX;30',
      'storageCost:storage cost per month',
      'skip',
      { storageCost: undefined },
    ],
    ['vehicles', 'Type;Capacity;Status\nSemi;33;Workshop', 'status:workshop', 'live', { capacity: 33 }],
  ])('in %s is asked once, and remembered: %j', (kind, text, key, answer, record) => {
    expect(read(kind, text, {}, alliance).questions).toMatchObject([{ setting: 'answers', key }]);
    const answered = read(kind, text, { answers: { [key]: answer } }, alliance);
    expect(answered).toMatchObject({ questions: [], problems: [], answered: [{ key, answer }] });
    expect(answered.records[0]).toMatchObject(record);
    const remembered = [JSON.parse(JSON.stringify(answered.layout))];
    expect(read(kind, text, {}, { ...alliance, remembered })).toMatchObject({
      questions: [],
      records: answered.records,
    });
  });

  it('goes by the unit of each table, whatever that of the last one was', () => {
    for (const settings of [{ unitFactor: 1 / 750 }, { answers: { 'unit:kg': '1/750' } }]) {
      const remembered = [read('orders', order('Qty;UOM', '1500;KG'), settings, alliance).layout];
      const volumeOf = (cells: string) =>
        read('orders', order('Qty;UOM', cells), {}, { ...alliance, remembered }).records[0].volume;
      expect(['3000;KG', '5;PAL'].map(volumeOf)).toEqual([4, 5]);
    }
  });

  it('is asked again if the answer is none of those offered', () => {
    const { questions } = read('orders', order('Pallets;Status', '4;Hold'), {
      answers: { 'status:hold': 'yes' },
    });
    expect(questions[0].message).toContain('"yes" does not answer this');
  });

  it.each<[TableKind, string]>([
    ['orders', order('Weight (kg)', '1500')],
    ['actuals', 'Ref;Actual weight\nA;1500'],
    ['vehicles', 'Type;Payload\nVan;1500'],
  ])('includes a unit that is not the alliance’s, in %s', (kind, text) => {
    expect(read(kind, text, {}, alliance).questions).toMatchObject([{ setting: 'unitFactor' }]);
    const { questions, records } = read(kind, text, { unitFactor: 1 / 750 }, alliance);
    expect([questions, records[0].volume ?? records[0].capacity]).toEqual([[], 2]);
  });

  it.each(['Rate (EUR/km)', 'Distance (M)', 'Cost per kg', 'Distance (days)'])(
    'includes a matrix titled %s',
    (title) => {
      expect(read('lanes', `${title};GNT;LIL\nGNT;;2\nLIL;2;`).questions).toMatchObject([
        { setting: 'matrixField' },
      ]);
    },
  );

  it('is remembered for dates and decimal marks too', () => {
    const text = dated('Ready;Due', '02/03/2027;04/03/2027').replace(/4$/, '1,250');
    const remembered = [read('orders', text, { dateOrder: 'dmy', decimalMark: ',' }).layout];
    expect(read('orders', text, {}, { remembered }).records).toMatchObject([{ ready: 2, volume: 1.25 }]);
  });
});

describe('a close call between columns', () => {
  it.each<[text: string, field: string, options: string[]]>([
    [order('Paletten;Stellplätze', '8;4'), 'volume', ['Paletten', 'Stellplätze']],
    [order('Volume;Pallets', '9,6;4'), 'volume', ['Pallets', 'Volume']],
    [order('Pallets;Half pallets', '8;4'), 'volume', ['Pallets', 'Half pallets']],
    [order('Amount;Raklap', '480;4'), 'volume', ['Amount', 'Raklap']],
    [order('Pallets (outbound)', '4'), 'volume', ['Pallets (outbound)']],
    [dated('Date;Felvétel;Due', '10.03.2027;15.03.2027;17.03.2027'), 'ready', ['Date', 'Felvétel']],
    [dated('Booking date;Due', '10.03.2027;17.03.2027'), 'ready', ['Booking date']],
    [dated('Date (booking);Due', '10.03.2027;17.03.2027'), 'ready', ['Date (booking)']],
    [
      dated('Ready;Due date;Delivery date', '15.03.2027;15.04.2027;17.03.2027'),
      'due',
      ['Due date', 'Delivery date'],
    ],
    [dated('Day;Pickup date;Due', 'Tue;15.03.2027;17.03.2027'), 'ready', ['Pickup date', 'Day']],
    [order('Pallets;Time', '4;14:00'), 'readyTime', ['Time', '']],
    [dated('Pickup date;Loading time;Due', '15.03.2027;2;17.03.2027'), 'readyTime', ['Loading time', '']],
    [
      order('Pallets;Megbízás', '4;M-4711').replace('Ref', 'No').replace('\nA', '\n1'),
      'ref',
      ['No', 'Megbízás', ''],
    ],
  ])('is a question: %j', (text, field, options) => {
    const [question] = read('orders', text, {}, alliance).questions;
    expect([question.setting, question.key, question.options.map(({ value }) => value)]).toEqual([
      'mapping',
      field,
      options,
    ]);
    const settings: ReadSettings = { mapping: { [field]: options.at(-1) || null } };
    const remembered = [read('orders', text, settings, alliance).layout];
    const keys = read('orders', text, {}, { ...alliance, remembered }).questions.map(({ key }) => key);
    expect(keys).not.toContain(field);
  });

  it.each([
    order('Paletten;Stellplätze', '4;4'),
    order('Amount (EUR);Weight;Volume (m3);Europallets', '900;480;9;4'),
    order('Pallets;Weight;Unit', '4;480;kg'),
    order('Pallets;Origin city;Customer reference;Shipment', '4;Ghent;PO-1;S-1'),
    order('Pallets;State;Created;Time', '4;TX;2027-03-01;09:12'),
    order('Pallets (no.);Outsourcing (€/pallet);Deviation (+/-);Status', '4;80;1;In transit'),
    dated('Order date;Day;Pickup date;Due', '10.03.2027;Mon;15.03.2027;17.03.2027'),
    dated('Date (loading);Date (delivery)', '15.03.2027;17.03.2027'),
  ])('is not made of %j', (text) => {
    const records = [{ ref: 'A', ready: 1, due: 3, volume: 4 }];
    expect(read('orders', text, {}, alliance)).toMatchObject({ questions: [], problems: [], records });
  });

  it('never takes money for freight', () => {
    for (const text of [order('Amount (EUR)', '900'), order('Amount', '€ 900')])
      expect(read('orders', text).problems[0]).toContain('no column is mapped to "volume"');
  });

  it('does not depend on the order of the columns', () => {
    const cells = Object.entries({
      No: '1',
      Docket: 'A',
      Date: '2027-03-10',
      'Collection depot': 'GNT',
      'Delivery depot': 'LIL',
      'Despatch date': '2027-03-15',
      'Pickup time': '1400',
      'Delivery date': '2027-03-18',
      'Delivery time': '10.00',
      Weight: '480',
      'Amount (EUR)': '900',
      Spaces: '4',
      Status: 'Booked',
    });
    const property = fc.property(fc.shuffledSubarray(cells, { minLength: cells.length }), (shuffled) => {
      const text = [0, 1].map((line) => shuffled.map((cell) => cell[line]).join(';')).join('\n');
      const records = [{ ref: 'A', from: 'GNT', ready: 2, due: 3, volume: 4 }];
      expect(read('orders', text)).toMatchObject({ questions: [], problems: [], records });
    });
    fc.assert(property, { seed: 6, numRuns: 25 });
  });
});
