import { finder, nameOf, type Found, type Named } from './finder.js';
import { remembering } from './remember.js';
import { fold, quote, textOf } from './text.js';

export type FoundPlace<Item> = Found<Item> & {
  /** Set if the text has more in it than the terminal's code or name. */
  extras?: { country?: string };
};

const POSTCODE = String.raw`\d{4} ?[A-Z]{2}(?= )|\d{2}-\d{3}|\d{4}-\d{3}|\d{3} \d{2}|\d{4,6}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}`;
const IS_POSTCODE = new RegExp(`^(${POSTCODE})$`);
const POSTCODE_FIRST = new RegExp(`^(?:([A-Za-z]{1,3})[- ]{0,3})?(${POSTCODE})[-, ]+(\\D.*)$`);
const POSTCODE_LAST = new RegExp(`^(.*?[^\\d ])[, ]+(?:([A-Z]{1,3})-)?(${POSTCODE})$`);
const LANGUAGES = ['en', 'de', 'fr', 'es', 'nl', 'it', 'pl', 'tr', 'zh'];
const OTHER_CODES = `A:AT B:BE D:DE E:ES F:FR H:HU I:IT L:LU N:NO P:PT S:SE UK:GB AUT:AT BEL:BE CHE:CH CHN:CN CZE:CZ DEU:DE
  DNK:DK ESP:ES FRA:FR GBR:GB GER:DE HUN:HU IRL:IE ITA:IT LUX:LU NLD:NL NOR:NO POL:PL PRT:PT ROU:RO SVK:SK SWE:SE
  TUR:TR USA:US Turkey:TR Holland:NL`;

let countries: Map<string, string> | undefined;

function countryNamed(text: string): string | undefined {
  if (countries === undefined) {
    const names = LANGUAGES.map(
      (language) => new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }),
    );
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const codes = letters.flatMap((a) => letters.map((b) => a + b)).filter((code) => names[0].of(code));
    const spellings = codes.flatMap((code) =>
      [code, ...names.map((all) => all.of(code) ?? code)].map((name) => [name, code]),
    );
    const all = [...spellings, ...OTHER_CODES.split(/\s+/).map((pair) => pair.split(':'))];
    countries = new Map(all.map(([name, code]) => [fold(name), names[0].of(code)!]));
  }
  return countries.get(fold(text));
}

/** The parts of "D-50667 Köln", "Köln (DE)" or "CGN - Köln". */
function partsOf(text: string): { parts: string[]; postcodes: string[] } {
  const postcodes: string[] = [];
  const pieces = text
    .replace(/^([A-Z]{1,3})-(?=\p{L})/u, '$1 - ')
    .split(/ [-–|] |[,:/()[\]]/)
    .map((piece) => piece.trim());
  const parts = pieces.flatMap((piece) => {
    const [first, last] = [POSTCODE_FIRST.exec(piece), POSTCODE_LAST.exec(piece)];
    const [country, postcode, name] = first ? first.slice(1) : last ? [last[2], last[3], last[1]] : [];
    if (postcode === undefined) return piece;
    postcodes.push(postcode);
    return [name, country ?? ''];
  });
  return { parts: parts.filter(Boolean), postcodes };
}

/**
 * Finds a terminal by code or name, also beside its country, a postcode or its own code. Every part must be
 * accounted for: "Frankfurt (Oder)" is not Frankfurt.
 */
export function placeSearch<Item extends Named>(
  terminals: readonly Item[],
): (text: string) => FoundPlace<Item> {
  const find = finder('terminal', terminals);
  const fitting = (part: string): Item[] => {
    const found = find(part);
    return 'item' in found ? [found.item] : found.ambiguous ? found.suggestions : [];
  };

  function search(text: string): FoundPlace<Item> {
    const whole = find(text);
    if ('item' in whole || whole.ambiguous || text.length > 200) return whole;
    // Without a separator: "CGN Köln" and "Köln DE".
    const spaced = textOf(text).replace(
      /^([A-Z]{2,5}|\d{1,3})[ -](?=\p{L})|(?<=\p{L}) ([A-Z]{2})$/u,
      ', $1$2, ',
    );
    for (const spelling of new Set([textOf(text), spaced])) {
      const { parts, postcodes } = partsOf(spelling);
      if (parts.length + postcodes.length < 2) continue;
      // In "Lille (FRA)" the code is the country's, even if Frankfurt's terminal has the same.
      const names = parts.filter((part) => !countryNamed(part) && !IS_POSTCODE.test(part));
      const naming = names.length > 0 ? names : parts.slice(0, 1);
      const fits = naming.map(fitting);
      if (fits.some((items) => items.length === 0)) continue;
      const meant = fits[0].filter((item) => fits.every((items) => items.includes(item)));
      const others = [...parts.filter((part) => !naming.includes(part)), ...postcodes];
      const coded = others.flatMap(fitting);
      const [item, ...more] = meant.length > 1 ? meant.filter((one) => coded.includes(one)) : meant;
      const country = others
        .filter((part) => !fitting(part).includes(item))
        .map(countryNamed)
        .find(Boolean);
      // A code that leads is a terminal's: "FRA - Köln" contradicts itself.
      const leading = naming.includes(parts[0]) ? [] : fitting(parts[0]);
      if (item && more.length === 0 && leading.every((one) => one === item))
        return { item, extras: { country } };
      const suggestions = [...new Set([...leading, ...fits.flat()])];
      return {
        error: `is ambiguous: it could be ${suggestions.map(nameOf).join(' or ')}; give the code`,
        suggestions,
      };
    }
    return whole;
  }

  return remembering(search);
}

/** Finds terminals as a person types them: by code or name, whatever the case or accents. */
export function terminalFinder<Terminal extends Named>(
  terminals: readonly Terminal[],
): (text: string) => { terminal: Terminal } | { error: string } {
  const find = placeSearch(terminals);
  return (text) => {
    const found = find(text);
    return 'item' in found ? { terminal: found.item } : { error: `${quote(text)} ${found.error}` };
  };
}
