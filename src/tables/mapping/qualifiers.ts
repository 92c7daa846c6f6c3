import { foldText } from '../../fold-text.js';
import { WEEK_WORDS, type DateOrder } from '../values/moment.js';
import { wordSet } from '../values/text.js';
import { isCurrency, unitNamed } from '../values/units.js';
import { zoneNamed, type Zone } from '../values/zones.js';
import { FILLERS, HEADERS } from './headers.js';

/** What a header says about its figures, beside naming them. */
export interface Qualifiers {
  /** The measure or, failing that, the currency: "Weight (kg)", "Pallets", "Deviation %". */
  unit?: string;
  currency?: string;
  /** What the figure is per: units in their standard spelling, `unit`, `trip`, `order`, `period`, or the word itself. */
  per: string[];
  total: boolean;
  /** A word such as "thousands", by which the figures are not what they seem. */
  scale?: string;
  /** The words in its brackets that mean nothing to the reader. */
  unknown: string[];
}

const PER = wordSet('per pro par por je za');
const BASES = Object.entries({
  unit: wordSet('unit units einheit unite unidad eenheid unita jednostke birim'),
  trip: wordSet(
    'trip trips truck vehicle load run ftl fahrt tour lkw trajet voyage camion viaje rit viaggio kurs sefer',
  ),
  order: wordSet(
    'order shipment consignment job auftrag sendung commande envoi pedido envio zending ordine zlecenie',
  ),
  period: wordSet('period periode periodo'),
  week: wordSet('week weeks wk woche semaine semana'),
  month: wordSet('month monat mois mes maand'),
  year: wordSet('year annum jahr an ano jaar'),
});
const TOTAL = wordSet(
  'total totals totale totaal gesamt summe sum lump lumpsum flat pauschal pauschale forfait razem toplam 总计 合计',
);
const SCALE = /^(x?1?000s?|x?100|k|thousands?|tsd|tausend|mio|millions?|[kt]eur|kusd|ct|cents?|pence)$/;
const HARMLESS =
  wordSet(`items item lines net netto excl ex vat approx ca about optional required mandatory if any
  or and decimal degrees grad wgs84 dd e road driving one way abs absolute fraction share ratio blank empty default
  whole integer each st ea ht ttc`);
const WEIGHT =
  /\b(weight|wt|payload|poids|peso|waga|masa|agirlik|nutzlast|laadvermogen|ladownosc|portata)\b|gewicht|charge utile|重/;
const IS_WEEK = new RegExp(`\\b(${WEEK_WORDS}|weeks|wochen|kalenderwoche|weeknummer)\\b|周`);

export function qualifiersOf(header: string): Qualifiers {
  const text = header.slice(0, 200).normalize('NFKC').replace(/\+\/-/g, ' ');
  const bracketed = new Set(tokens(/(?<=\S.*)[([](.*)[)\]]/.exec(text)?.[1] ?? '').map(foldText));
  const found: Qualifiers = { per: [], total: false, unknown: [] };
  const written = tokens(text);
  let measure: string | undefined;
  written.forEach((token, index) => {
    const [word, before] = [foldText(token), foldText(written[index - 1] ?? '')];
    const unit = unitOf(token, bracketed.has(word) || index === written.length - 1);
    const basis = BASES.find(([, words]) => words.has(word))?.[0] ?? unit;
    // A slash also stands between two names of the same thing: "Paletten/Pallets".
    const isRate = before === '/' && (basis === undefined ? found.currency !== undefined : basis !== measure);
    if (PER.has(before) || isRate) found.per.push(basis ?? word);
    else if (unit !== undefined && isCurrency(unit)) found.currency = unit;
    else if (unit !== undefined) measure = unit;
    else if (TOTAL.has(word)) found.total = true;
    else if (SCALE.test(word)) found.scale = token;
    else if (bracketed.has(word) && !isHarmless(word)) found.unknown.push(token);
  });
  if (measure === 'm' && /load|lade|laad/i.test(text)) measure = 'ldm';
  if (measure === 'pallets' && /\b(half|halve|demi|medio)\b/i.test(text)) measure = 'half pallets';
  return { ...found, unit: text.includes('%') ? '%' : (measure ?? found.currency) };
}

function tokens(text: string): string[] {
  return text.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{M}\p{N}]+|[/\p{Sc}]/gu) ?? [];
}

/** Short words are units only where a unit is expected, and "all" or "top" are no currencies. */
function unitOf(token: string, isExpected: boolean): string | undefined {
  if (/^(to|a|d|st|ea|std|units?|all|top|per)$/i.test(token))
    return /^d$/i.test(token) && isExpected ? 'days' : undefined;
  if (/^m$/i.test(token)) return isExpected ? 'm' : undefined;
  return unitNamed(token.replace(/(?<=..)(数量|数)$/, ''));
}

function isHarmless(word: string): boolean {
  const lists = [HARMLESS, FILLERS.number, PER];
  return (
    /^(\/|\d+x\d+)$/.test(word) || lists.some((words) => words.has(word)) || HEADERS.actual.includes(word)
  );
}

/** The unit of a column of freight. A weight may not say which. */
export function freightUnitOf(header: string): string | undefined {
  const { unit } = qualifiersOf(header);
  return WEIGHT.test(foldText(header)) && (unit === undefined || unit === 'pallets') ? 'weight' : unit;
}

/** What the header of a column of times says about them. */
export function timeQualifiersOf(header: string): { zone?: Zone; dateOrder?: DateOrder; inWeeks: boolean } {
  const text = foldText(header.slice(0, 200));
  const bracketed = /[([](.*)[)\]]/.exec(text)?.[1] ?? '';
  const words = [
    bracketed,
    ...bracketed.split(/[, ]+/),
    /(?:^|[ _])(utc|gmt|ces?t|mes?z)$/.exec(text)?.[1] ?? '',
  ];
  const order = /\b(?:(dd|tt|jj|gg)\W?mm|mm\W?dd)(\W?(yy|jj|aa|rr)|\b)/.exec(
    text.replace(/yyyy\W?mm\W?dd/, ''),
  );
  return {
    zone: words.map(zoneNamed).find((zone) => zone !== undefined),
    dateOrder: order ? (order[1] ? 'dmy' : 'mdy') : undefined,
    inWeeks: IS_WEEK.test(text),
  };
}
