import { InputError } from '../../input-error.js';

/** Where everyday formatting, which `Intl` follows, drops minor units that ISO 4217 and the banks still keep. */
const TWO_DIGITS_IN_ISO = new Set(
  'AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK PKR RSD SOS SYP YER'.split(' '),
);

/** The decimals of a currency's minor unit: 2 for EUR, 0 for JPY, 3 for KWD. Without a currency, 2. */
export function minorUnitDigits(currency?: string | null): number {
  if (currency == null) return 2;
  const code = currency.toUpperCase();
  if (!/^[A-Z]{3}$/.test(code)) {
    const message = 'must be a three-letter code such as EUR';
    throw new InputError([{ record: `currency ${JSON.stringify(currency)}`, message }]);
  }
  if (TWO_DIGITS_IN_ISO.has(code)) return 2;
  if (code === 'IQD') return 3;
  return new Intl.NumberFormat('en', { style: 'currency', currency: code }).resolvedOptions()
    .maximumFractionDigits!;
}
