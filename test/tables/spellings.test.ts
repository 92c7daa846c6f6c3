import fc from 'fast-check';
import iconv from 'iconv-lite';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { readNumber } from '../../apps/web/lib/read-number.js';
import { parseNumber, parseWindow, terminalFinder } from '../../src/tables/index.js';
import { read, week } from './support.js';

const hourly = { ...week, periods: 168, periodHours: 1 };
/** The hours from Monday 00:00 at which the order is ready, and by which it is due. */
function hours(headers: string, ...rows: string[]) {
  const text = [`Ref;From;To;${headers};Pallets`, ...rows.map((row, i) => `A${i};GNT;LIL;${row};4`)].join(
    '\n',
  );
  const { records, problems, questions } = read('orders', text, {}, { calendar: hourly });
  return [
    ...problems,
    ...questions.map(({ key }) => key),
    ...records.flatMap(({ ready, due }) => [ready - 1, due]),
  ];
}

describe('dates', () => {
  it.each([
    '15032027',
    '2027-W11-1',
    '2027W111',
    'KW 11/2027 Mo',
    'Mo KW11',
    'week 11 Monday',
    'Mon 15/03/2027',
    '15.03.2027 (Mo)',
    '15MAR2027',
    '15 marzo 2027',
    'lunedì 15 marzo 2027',
    'pon. 15.03.2027 r.',
    '15 Mart 2027 Pazartesi',
    '2027年3月15日',
    '2027年3月15日星期一',
    '周一',
    'poniedziałek',
    'Pzt',
  ])('reads %s as Monday', (text) => expect(hours('Ready;Due', `${text};${text}`)).toEqual([0, 24]));

  it.each([
    ['2027-03-15 08:00-12:00', 8, 12],
    ['15.03.2027 8-12 Uhr', 8, 12],
    ['15.03.2027 08.00 – 12.00', 8, 12],
    ['3/15/2027 2-4 PM', 14, 16],
    ['Mon 22:00-06:00', 22, 30],
    ['15.03.2027 von 8 bis 12 Uhr', 8, 12],
    ['15.03.2027 nachmittags', 12, 24],
    ['2027年3月15日 8:00-12:00', 8, 12],
    ['2027-03-15 08:00-12:00 GMT', 9, 13],
    ['2027-03-15 08:00-12:00 Europe/Istanbul', 6, 10],
    ['2027-07-12 08:00-12:00 CET', 8, 12],
    ['2027-W11', 0, 168],
    ['2027-03-15 08:00-12:00 Eastern European Time', 7, 11],
    ['15/03/2027 08:00 - 16/03/2027 12:00', 8, 36],
  ])('reads the slot %s', (text, ...expected) =>
    expect(hours('Ready;Due', `${text};${text}`)).toEqual(expected),
  );

  it.each([
    'Tue 15.03.2027',
    '15 March 2027, Friday',
    '2027-03-15 08:00 CST',
    '2027-W54-1',
    '2027-03-15 25:00-26:00',
  ])('refuses %s', (text) =>
    expect(hours('Ready;Due', `${text};2027-03-19`)).toEqual([expect.stringContaining('column "Ready"')]),
  );

  it('reads any ISO week date as the date that it is', () => {
    const property = fc.property(fc.nat(4000), (days) => {
      const day = DateTime.utc(2024, 1, 1).plus({ days });
      const [asWeek, asDate] = [day.toISOWeekDate()!, day.toISODate()!].map((text) =>
        parseWindow({ ready: text, due: text }, { ...week, periods: 28, startDate: '2024-01-01' }),
      );
      expect(asWeek).toEqual(asDate);
    });
    fc.assert(property, { seed: 9 });
  });

  it('takes a zone and an order of day and month from the header or a column', () => {
    expect(hours('Ready;Due;Time zone', '2027-03-15 08:00;Mon Mar 15 12:00:00 CET 2027;-05:00')[0]).toContain(
      'is not after',
    );
    expect(hours('Ready;Due;Time zone', '2027-03-15 08:00;Mon Mar 15 12:00:00 CET 2027;UTC')).toEqual([
      9, 12,
    ]);
    expect(hours('Ready (UTC);Due (UTC)', '2027-03-15 08:00;2027-03-15 12:00')).toEqual([9, 13]);
    expect(hours('Ready (MM/DD/YYYY);Due (MM/DD/YYYY)', '03/01/2027;03/02/2027')).toEqual([0, 48]);
  });
});

describe('a time of day in its own column', () => {
  it.each([
    ['14:00', '10:00'],
    ['1400', '1000'],
    ['140000', '100000'],
    ['14.00', '10,00'],
    ['2 PM', '10 am'],
    ['14h', '10h00'],
    ['14-16', '8-10'],
    ['1400-1600', '0800-1000'],
    ['14.00 - 16.00', '08:00-10:00'],
    ['ab 14 Uhr', 'bis 10'],
    ['od 14:00', 'do 10:00'],
    ['0.583333', '0,416667'],
    ['1899-12-30 14:00:00', '1970-01-01T10:00:00'],
    ['下午2点', '上午10点'],
  ])('reads %s and %s', (ready, due) => {
    expect(hours('Pickup date;Time;Delivery date;Time', `46461;${ready};2027-03-16 00:00:00;${due}`)).toEqual(
      [14, 34],
    );
  });

  it.each([
    ['Ladedatum;von;bis;Lieferdatum;von;bis', '15.03.2027;14:00;16:00;16.03.2027;08:00;10:00'],
    ['Pickup date;Delivery date;Time from;Time to', '15.03.2027;16.03.2027;14:00;10:00'],
    [
      'Ready;Due;Delivery window start;Delivery window end;Pickup slot',
      '15.03.2027;16.03.2027;08:00;10:00;14-16',
    ],
    ['Data załadunku;Godzina załadunku;Data dostawy;Godzina dostawy', '15.03.2027;14:00;16.03.2027;10:00'],
    ['Ready;Idő;Due;Idő', '15.03.2027;14:00;16.03.2027;10:00'],
  ])('finds it under %s', (headers, row) => expect(hours(headers, row)).toEqual([14, 34]));

  it('is never dropped because it cannot be read', () => {
    const rows = [
      '15.03.2027;14:00;16.03.2027',
      '15.03.2027;25:70;16.03.2027',
      '15.03.2027 09:00;14:00;16.03.2027',
    ];
    const problems = [
      expect.stringContaining('is not a time of day'),
      expect.stringContaining('contradicts'),
    ];
    expect(hours('Ready;Pickup time;Due', ...rows)).toEqual([...problems, 14, 48]);
  });
});

describe('midnight', () => {
  it('is a whole day where a column has no other time', () => {
    expect(hours('Ready;Due', '2027-03-15 08:00;2027-03-16 00:00:00.000')).toEqual([8, 48]);
    expect(hours('Ready;Due', '2027-03-15T00:00:00Z;2027-03-16T00:00:00Z')).toEqual([0, 48]);
    expect(hours('Ready;Due', '2027-03-14T23:00:00Z;2027-03-15T23:00:00Z')).toEqual([0, 48]);
    expect(hours('Ready;Due', '3/15/2027 12:00 AM;3/16/2027 12:00 AM')).toEqual([0, 48]);
  });

  it('is asked about where it is common among other times', () => {
    const rows = ['00:00', '00:00', '14:00'].map((time) => `2027-03-15;2027-03-16 ${time}`);
    expect(hours('Ready;Due', ...rows)[0]).toBe('time:midnight');
    expect(hours('Ready;Due', ...rows.slice(1))).toEqual([0, 24, 0, 38]);
  });
});

describe('places', () => {
  const find = terminalFinder([
    { code: 'CGN', name: 'Köln' },
    { code: 'FRA', name: 'Frankfurt' },
    { code: 'LIL', name: 'Lille' },
  ]);

  it.each([
    'Köln (DE)',
    'D-50667 Köln',
    'DE 50667 Koeln',
    '50667 KÖLN, Deutschland',
    'Köln 50667',
    'CGN - Köln',
    'CGN-Köln',
    'CGN Köln',
    'Köln / CGN',
    'DE-Köln',
    'Köln, Germany',
    'Köln DE',
    'CGN (Köln)',
  ])('finds %s', (text) => expect(find(text)).toMatchObject({ terminal: { code: 'CGN' } }));

  it.each([
    'Frankfurt (Oder)',
    'LIL - Köln',
    'FRA - Köln',
    'Köln / Lille',
    'Köln-Porz',
    'Acme, Köln',
    '50667',
  ])('does not guess at %s', (text) => expect(find(text)).toHaveProperty('error'));

  it('tells a country from a code, and notices one name in two countries', () => {
    expect(find('Lille (FRA)')).toMatchObject({ terminal: { code: 'LIL' } });
    const text = 'From;To;km\nLille (FR);GNT;80\nLille (BE);ANR;35';
    expect(read('lanes', text).problems[1]).toContain('in France and in Belgium');
    expect(read('lanes', text, { aliases: [['Lille (FR)', 'LIL']] }).records).toMatchObject([
      { from: 'LIL' },
    ]);
  });
});

it.each([
  ['utf-8', 'Sipariş No;Yükleme Yeri;Teslimat Yeri;Yükleme Tarihi;Teslim Tarihi;Palet Sayısı'],
  ['windows-1254', 'SİPARİŞ NUMARASI;ÇIKIŞ NOKTASI;VARIŞ NOKTASI;ÇIKIŞ TARİHİ;VARIŞ TARİHİ;PALET ADEDİ'],
  ['utf-8', 'N. ordine;Luogo di carico;Luogo di scarico;Data di carico;Data di consegna;N. bancali'],
  ['windows-1250', 'Numer zamówienia;Skąd;Dokąd;Data odbioru;Termin dostawy;Liczba palet'],
  ['utf-8', '订单号;始发地;目的地;提货日期;交货日期;托盘数'],
  ['gb18030', '运单编号;发货城市;收货城市;发货时间;到货时间;数量（托）'],
  ['utf-8', 'Con Note;Coll Town;Del Town;Coll Date;Del Date;Pallet Spaces'],
  ['utf-8', 'Lieferschein-Nr.;Abgangsort;Empfänger Ort;Verladetag;Anliefertermin;Anzahl EP'],
  ['utf-8', 'BOL #;Shipper City;Consignee City;ETD;ETA;# Plts'],
])('knows the headers, in %s, %s', (encoding, headers) => {
  const reading = read('orders', iconv.encode(`${headers}\nA;GNT;LIL;15.03.2027;17.03.2027;12 FP`, encoding));
  const records = [{ ref: 'A', from: 'GNT', to: 'LIL', ready: 1, due: 3, volume: 12 }];
  expect(reading).toMatchObject({ problems: [], questions: [], records });
});

it('reads a typed number as it reads an imported one', () => {
  const text = fc.string({ unit: fc.constantFrom(..."1250.,' -()e"), minLength: 1, maxLength: 9 });
  const property = fc.property(text, fc.constantFrom('', ' FP', ' plt'), (digits, unit) => {
    const [imported, typed] = [parseNumber(digits + unit), readNumber(digits + unit, { unit: 'pallets' })];
    if ('value' in imported) expect(typed).toEqual(imported);
    else if (!imported.error.includes('ambiguous')) expect(typed.value).toBeNull();
  });
  fc.assert(property, { seed: 10, numRuns: 500 });
});
