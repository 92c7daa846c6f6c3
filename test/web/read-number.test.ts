import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numberToText, readNumber } from '../../apps/web/lib/read-number.js';

describe('a typed number', () => {
  it.each([
    ['12', 12],
    ['12,5', 12.5],
    ['.5', 0.5],
    ['0,125', 0.125],
    ['1.250,5', 1250.5],
    ['1,250.50', 1250.5],
    ['1 250', 1250],
    ['1\u202f250,5', 1250.5],
    ["1'250.5", 1250.5],
    ['1,250,000', 1_250_000],
    ['12,34,567.5', 1_234_567.5],

    ['−3,72', -3.72],
    ['', null],
    ['N/A', null],
  ])('reads %j the same in any locale', (text, value) => {
    expect(readNumber(text, { locale: 'en' })).toEqual({ value });
    expect(readNumber(text, { locale: 'de' })).toEqual({ value });
  });

  it.each([
    ['€ 12', 'EUR', 12],
    ['12,- eur', 'EUR', 12],
    ['12,50 zł', 'PLN', 12.5],
    ['12 Pallets', 'pallets', 12],
    ['1 pallet', 'pallets', 1],
    ['20%', '%', 20],
    ['51,050', '° N', 51.05],
    ["51°30'S", '° N', -51.5],
    ['3.72 w', '° E', -3.72],
  ])('reads %j in a field of %s', (text, unit, value) => {
    expect(readNumber(text, { unit, locale: 'en' })).toEqual({ value });
  });

  it.each([
    ['$12', 'EUR'],
    ['12 USD', 'EUR'],
    ['12 kg', 'tonnes'],
    ['2k', 'km'],
    ['3.72 W', '° N'],
    ["51°75'", '° N'],
  ])('does not take %j for %s', (text, unit) => {
    expect(readNumber(text, { unit })).toEqual({
      value: null,
      problem: expect.stringContaining(`in ${unit}`),
    });
  });

  it('takes the reader’s own decimal mark as one, and asks about the other', () => {
    expect(readNumber('1,250', { locale: 'de' })).toEqual({ value: 1.25 });
    expect(readNumber('1.250', { locale: 'en' })).toEqual({ value: 1.25 });
    expect(readNumber('1,250', { locale: 'en' }).problem).toContain('1250 or 1.25');
    expect(readNumber('1.250', { locale: 'de' }).problem).toContain('1250 or 1,25');
  });

  it('has no such doubt where only a whole number will do', () => {
    expect(readNumber('1,250', { locale: 'de', whole: true })).toEqual({ value: 1250 });
    expect(readNumber('2,5', { whole: true }).problem).toContain('whole number');
  });

  it.each(['abc', '1,2,3', '1.2.3', '12 34', '.', '€', '1e999', '5-3', '1,25.5'])('refuses %j', (text) => {
    expect(readNumber(text)).toEqual({ value: null, problem: expect.stringContaining('not a number') });
  });

  it('reads back what it offers for editing', () => {
    fc.assert(
      fc.property(
        fc.integer(),
        fc.nat(6),
        fc.constantFrom('en', 'de', 'fr', 'de-CH', 'tr'),
        (digits, places, locale) => {
          const value = digits / 10 ** places;
          expect(readNumber(numberToText(value, locale), { locale })).toEqual({ value });
        },
      ),
      { seed: 1 },
    );
  });
});
