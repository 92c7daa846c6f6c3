import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  parseNumber,
  parseWindow,
  periodLabel,
  terminalFinder,
  type Calendar,
} from '../../src/tables/index.js';
import { parseCoordinate } from '../../src/tables/values/coordinate.js';
import { week } from './support.js';

describe('numbers', () => {
  it.each([
    ['1.250,5', 1250.5],
    ['1,250.50', 1250.5],
    ['1 250', 1250],
    ['1\u202F250,75', 1250.75],
    ["1'250.5", 1250.5],
    ['1.250.000', 1_250_000],
    ['12,34,567', 1_234_567],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['.5', 0.5],
    ['€ 12', 12],
    ['12,- EUR', 12],
    ['$1,200.00', 1200],
    ['14 pallets', 14],
    ['1.5E+03', 1500],
    ['１２', 12],
    ['(5)', -5],
    ['5-', -5],
    ['−5', -5],
    ['20 %', 0.2],
  ])('reads %s', (text, value) => {
    expect(parseNumber(text)).toEqual({ value });
  });

  it.each(['2k', '3 Mio', '10-12', '1,2,3', '1.2.3', '12 5', '0x10', 'Infinity', '1e999', '>5', '1/2', '1O'])(
    'refuses %s',
    (text) => expect(parseNumber(text)).toEqual({ error: `"${text}" is not a number` }),
  );

  it('never guesses at 1,250', () => {
    expect(parseNumber('1,250')).toEqual({ error: expect.stringContaining('ambiguous') });
    expect(parseNumber('1,250', { decimalMark: ',' })).toEqual({ value: 1.25 });
    expect(parseNumber('1,250', { decimalMark: '.' })).toEqual({ value: 1250 });
  });

  it('reads money as any of these countries writes it', () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'nl-NL', 'en-IN');
    const property = fc.property(fc.nat(1e9), locales, (cents, locale) => {
      const text = (cents / 100).toLocaleString(locale, { style: 'currency', currency: 'EUR' });
      expect(parseNumber(text)).toEqual({ value: cents / 100 });
    });
    fc.assert(property, { seed: 2 });
  });

  it('reads coordinates', () => {
    expect(['51,050', '3.5 W', `51°30'00"S`, "51°75'", 'north'].map(parseCoordinate)).toEqual([
      51.05,
      -3.5,
      -51.5,
      undefined,
      undefined,
    ]);
  });
});

describe('windows', () => {
  const halfDays = { ...week, periods: 10, periodHours: 12 };
  const periods = (ready: string, due: string, calendar: Calendar = week) => {
    const window = parseWindow({ ready, due }, calendar);
    return 'errors' in window ? window.errors[0].message : [window.ready, window.due];
  };

  it.each([
    ['4', '1', [4, 1]],
    ['Tuesday', 'THU', [2, 4]],
    ['Di', 'Do.', [2, 4]],
    ['mercredi', 'ven.', [3, 5]],
    ['miércoles', 'lunes', [3, 1]],
    ['Sat', 'Tue', [1, 2]],
    ['2027-03-16', '2027-03-16', [2, 2]],
    ['2027-03-16 08:00', '2027-03-19 17:00', [3, 4]],
    ['2027-03-16 23:59:59', '2027-03-19 23:59:59', [3, 5]],
    ['2027-03-16 00:00', '2027-03-19 00:00', [2, 4]],
    ['2027-03-18', '2027-03-21', [4, 5]],
    ['03/02/2027', '03/04/2027 11:59 PM', expect.stringContaining('ambiguous')],
    ['03/12/2027', '03/15/2027 11:59 PM', [5, 1]],
    ['02.03.27', '04.03.27', [2, 4]],
    ['16-Mar-27', 'Thursday, March 18th, 2027', [2, 4]],
    ['16. März 2027', '18 de marzo de 2027', [2, 4]],
    ['20270316', '46464', [2, 4]],
    ['Tue', '2027-03-18', [2, 4]],
    ['2027-03-18', '2027-03-16', expect.stringContaining('reversed')],
    ['Tue 08:00', 'Tue 17:00', expect.stringContaining('no whole period')],
    ['2027-02-30', '2027-03-16', 'is not a date that exists'],
    ['2027-03-16 08:00-12:00', '2027-03-18', [3, 4]],
    ['2027-03-16 08:00-05:00', '2027-03-18', 'is not a period number, a weekday or a date'],
    ['0', '3', expect.stringContaining('periods 1 to 5')],
    ['Di', '5', expect.stringContaining('ambiguous between languages')],
  ])('reads %s to %s', (ready, due, expected) => {
    expect(periods(ready, due)).toEqual(expected);
  });

  it('reads half-days, named periods and another start', () => {
    expect(periods('Mon 9h30', 'Wed 12:00', halfDays)).toEqual([2, 5]);
    expect(periods('Mon PM', 'Wed am', halfDays)).toEqual([2, 5]);
    expect(periods('Tue', 'Wed', halfDays)).toEqual([3, 6]);
    expect(periods('early', 'LATE', { ...week, periods: 2, periodNames: ['Early', 'Late'] })).toEqual([1, 2]);
    expect(periods('16/03', '18/03', { ...week, startDate: '2027-03-16' })).toEqual([1, 3]);
    expect(periods('Tue 06:00', 'Thu 06:00', { ...week, startTime: '06:00' })).toEqual([2, 3]);
    expect(periods('Tue', 'Wed', { ...week, periods: 14 })).toContain('longer than a week');
  });

  it('follows the local clock when it changes', () => {
    const calendar = { ...week, periods: 7, startDate: '2027-03-22' };
    // Midnight in Brussels is 23:00 UTC until 28 March, and 22:00 UTC after.
    expect(periods('2027-03-25T23:00:00Z', '2027-03-29T22:00:00Z', calendar)).toEqual([5, 1]);
    expect(periods('2027-03-28T23:00:00Z', '2027-03-31T21:30:00Z', calendar)).toEqual([2, 2]);
    const hourly = { ...week, periods: 24, periodHours: 1 };
    expect(periods('2027-10-31T02:00:00+02:00', '2027-10-31 09:00', hourly)).toEqual([3, 9]);
    expect(periods('2027-10-31T02:00:00+01:00', '2027-10-31 09:00', hourly)).toEqual([4, 9]);
  });

  it('shortens a window that is longer than the cycle', () => {
    const window = parseWindow({ ready: '2027-03-16', due: '2027-03-30' }, week);
    expect(window).toMatchObject({ ready: 2, due: 1, shortened: true });
  });

  it('gives exactly the periods that lie wholly within the promise', () => {
    const monday = Date.UTC(2027, 2, 15);
    const text = (hour: number) => new Date(monday + hour * 3.6e6).toISOString().slice(0, 16);
    const property = fc.property(fc.nat(400), fc.integer({ min: 1, max: 160 }), (ready, hours) => {
      const inside = Array.from({ length: 56 }, (_, half) => half)
        .filter((half) => half % 14 < 10 && half * 12 >= ready && half * 12 + 12 <= ready + hours)
        .map((half) => (half % 14) + 1);
      const expected =
        inside.length > 0 ? [inside[0], inside.at(-1)] : expect.stringContaining('no whole period');
      expect(periods(text(ready), text(ready + hours), halfDays)).toEqual(expected);
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
  });

  it.each([
    week,
    halfDays,
    { ...week, periods: 14 },
    { ...week, periods: 4, periodHours: 6, startTime: '06:00' },
  ])('reads its own labels back, for $periods periods', (calendar) => {
    for (let period = 1; period <= calendar.periods; period++) {
      const labels = [periodLabel(period, calendar), periodLabel(period, calendar, 'end')] as const;
      expect(periods(...labels, calendar)).toEqual([period, period]);
    }
  });
});

describe('terminals', () => {
  const terminals = [
    { code: '34', name: 'İSTANBUL' },
    { code: '06', name: 'AĞRI' },
    { code: 'CGN', name: 'Köln' },
    { code: 'F1', name: 'Frankfurt' },
    { code: 'F2', name: 'Frankfurt' },
  ];
  const find = terminalFinder(terminals);

  it.each([
    ['Istanbul', 0],
    [' ıstanbul ', 0],
    ['34.0', 0],
    ['Ağrı', 1],
    ['6', 1],
    ['cgn', 2],
    ['KOELN', 2],
    ['Frankfurt (F2)', 4],
  ])('finds %s', (text, index) => expect(find(text)).toEqual({ terminal: terminals[index] }));

  it('suggests, but never picks, a near or shared name', () => {
    expect(find('Istambul')).toEqual({ error: expect.stringContaining('did you mean İSTANBUL (34)?') });
    expect(find('frankfurt')).toEqual({ error: expect.stringContaining('Frankfurt (F1) or Frankfurt (F2)') });
  });
});
