import type { Findings } from '../findings.js';
import type { ReadContext, ReadSettings } from '../reading.js';
import { finder } from '../values/finder.js';
import { damageOf, fold, meansNothing } from '../values/text.js';

const MOST_UNKNOWN = 100;

/** Finds the terminal that a cell names, through the person's aliases too, and keeps a list of unknown names. */
export function placeFinder(
  context: ReadContext,
  settings: ReadSettings,
  findings: Findings,
): (text: string) => { code: string } | { error: string } {
  const find = finder('terminal', context.terminals);
  const aliases = new Map(settings.aliases?.map(([text, code]) => [fold(text), code]));
  return (text) => {
    let found = find(text);
    if ('error' in found && aliases.has(fold(text))) found = find(aliases.get(fold(text))!);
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
