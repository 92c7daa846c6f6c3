import { placeSearch } from '../values/place.js';
import { damageOf, fold, meansNothing, quote } from '../values/text.js';
import type { TableSource } from './source.js';

export type PlaceFinder = (text: string) => { code: string } | { error: string };

const MOST_UNKNOWN = 100;

/**
 * Finds the terminal that a cell names, through the person's aliases too, and keeps a list of unknown names.
 * `allTexts` are the table's places, which show whether one name stands for towns in two countries.
 */
export function placeFinder(
  { context, settings, findings }: TableSource,
  allTexts: string[] = [],
): PlaceFinder {
  const find = placeSearch(context.terminals);
  const aliases = new Map(settings.aliases?.map(([text, code]) => [fold(text), code]));
  const countries = new Map<string, Set<string>>();
  for (const found of [...new Set(allTexts)].map(find)) {
    if (!('item' in found) || !found.extras?.country) continue;
    countries.set(found.item.code, (countries.get(found.item.code) ?? new Set()).add(found.extras.country));
  }
  let isExplained = false;

  function lookUp(text: string): ReturnType<typeof find> {
    const found = find(text);
    if ('item' in found && !found.extras) return found;
    if (aliases.size > 0 && aliases.has(fold(text))) return find(aliases.get(fold(text))!);
    if ('error' in found) return found;
    const named = [...(countries.get(found.item.code) ?? [])];
    if (found.extras?.country && named.length > 1)
      return {
        error: `may be another town: the table puts it in ${named.join(' and in ')}`,
        suggestions: [found.item],
      };
    if (!isExplained)
      findings.warn(
        `Places are found by their names, so ${quote(text)} is ${found.item.code}. Countries and postcodes are not checked.`,
      );
    isExplained = true;
    return found;
  }

  return (text) => {
    const found = text.includes('\u0336') ? { error: '', suggestions: [] } : lookUp(text);
    if ('item' in found) return found.item;
    if (meansNothing(text))
      return { error: text ? 'stands for no value, but a terminal is needed' : 'is empty' };
    const damage = damageOf(text);
    if (!damage && findings.unknownTerminals.size < MOST_UNKNOWN) {
      const codes = found.suggestions.map(({ code }) => code);
      findings.unknownTerminals.set(text.slice(0, 200), codes);
    }
    return { error: damage ?? found.error };
  };
}
