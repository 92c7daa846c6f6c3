import { withoutAccents } from './text.js';

// A closed list: an unknown suffix, as in "2k" or "3 Mio", may change the value and is refused.
const MEASURES: Record<string, string> = {
  '%': '% pct percent prozent procent',
  pallets: 'pallet pallets pal plt plts pll palette paletten palettes palet palets pales epal ep',
  kg: 'kg kgs kilo kilos kilogram kilograms kilogramm',
  g: 'g',
  t: 't to ton tons tonne tonnes tonnen toneladas',
  lb: 'lb lbs',
  m3: 'm3 cbm',
  ldm: 'ldm lm lademeter laadmeter laadmeters',
  pieces: 'pc pcs piece pieces stk stuck stuks st colli unit units uds',
  km: 'km kms kilometer kilometers kilometre kilometres',
  m: 'metres meters',
  mi: 'mi mile miles',
  h: 'h hr hrs hour hours std stunden uur heures horas',
  min: 'min mins minutes minuten',
  days: 'd day days tag tage jour jours dia dias dag dagen',
};

const CURRENCY_SIGNS: Record<string, string> = {
  EUR: '€ euro euros',
  $: '$ us$ ca$ c$ a$ au$ r$',
  GBP: '£',
  '¥': '¥',
  TRY: '₺ tl',
  PLN: 'zł zl',
  CZK: 'kc',
  INR: '₹',
  kr: 'kr',
  CHF: 'fr sfr',
};

const UNITS = new Map(
  Object.entries({ ...MEASURES, ...CURRENCY_SIGNS }).flatMap(([unit, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling, unit]),
  ),
);

/** The standard spelling of a unit or currency, or nothing if the text is not one. */
export function unitNamed(text: string): string | undefined {
  const word = withoutAccents(text.trim()).replace(/\.$/, '');
  const unit = UNITS.get(word);
  if (unit !== undefined || word.length !== 3) return unit;
  return currencyCodes().has(word.toUpperCase()) ? word.toUpperCase() : undefined;
}

export function isCurrency(unit: string): boolean {
  return !Object.hasOwn(MEASURES, unit);
}

/** Whether two units can be the same currency, as $ and USD can. */
export function sameCurrency(one: string, other: string | undefined): boolean {
  const signs = (unit: string): string =>
    currencyCodes().has(unit)
      ? new Intl.NumberFormat('en', {
          style: 'currency',
          currency: unit,
          currencyDisplay: 'narrowSymbol',
        }).format(0)
      : '';
  if (other === undefined || !isCurrency(one) || !isCurrency(other)) return false;
  return one === other || signs(one).includes(other) || signs(other).includes(one);
}

let codes: Set<string> | undefined;
function currencyCodes(): Set<string> {
  return (codes ??= new Set(Intl.supportedValuesOf('currency')));
}
