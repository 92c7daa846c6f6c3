import { nearestWords } from '../../suggest.js';
import { fold, textOf } from './text.js';

export interface Named {
  code: string;
  name?: string | null;
}

export type Found<Item> = { item: Item } | { error: string; suggestions: Item[]; ambiguous?: boolean };

const SPELLINGS: ((text: string) => string)[] = [
  (text) => text,
  (text) => text.toLowerCase(),
  fold,
  // Köln as Koeln, and 007 as a spreadsheet leaves it.
  (text) =>
    fold(text.toLowerCase().replace(/[äöü]/g, '$&e'))
      .replace(/^0+(?=\d)/, '')
      .replaceAll(' ', ''),
];
const MOST_SUGGESTED = 1000;

export function nameOf({ code, name }: Named): string {
  return name && name !== code ? `${name} (${code})` : code;
}

/** Finds an item by code or name, trying ever looser spellings. A spelling that fits two items fits none. */
export function finder<Item extends Named>(
  noun: string,
  items: readonly Item[],
): (text: string) => Found<Item> {
  const labels = [(item: Item) => item.code, (item: Item) => item.name ?? '', nameOf];
  const indexes = SPELLINGS.flatMap((spell) =>
    labels.map((label) => {
      const index = new Map<string, Item[]>();
      for (const item of items) {
        const key = spell(textOf(label(item)));
        if (key !== '') index.set(key, [...(index.get(key) ?? []), item]);
      }
      return { spell, index };
    }),
  );
  const byWords = new Map(
    items.flatMap((item) => [item.code, item.name ?? item.code].map((t) => [fold(t), item])),
  );
  const answers = new Map<string, Found<Item>>();

  function search(text: string): Found<Item> {
    // "34.0" is how a table of numbers writes the code 34.
    for (const spelling of [text, text.replace(/^(\d+)[.,]0$/, '$1')]) {
      for (const { spell, index } of indexes) {
        const fitting = index.get(spell(spelling));
        if (fitting?.length === 1) return { item: fitting[0] };
        if (fitting) {
          const error = `is ambiguous: it could be ${fitting.map(nameOf).join(' or ')}; give the code`;
          return { error, suggestions: fitting, ambiguous: true };
        }
      }
    }
    const near = answers.size < MOST_SUGGESTED ? nearestWords(fold(text), byWords.keys()) : [];
    const suggestions = [...new Set(near.map((words) => byWords.get(words)!))];
    const hint = suggestions.length > 0 ? `; did you mean ${suggestions.map(nameOf).join(' or ')}?` : '';
    return { error: `is not a known ${noun}${hint}`, suggestions };
  }

  return (text) => {
    if (!answers.has(text)) answers.set(text, search(textOf(text)));
    return answers.get(text)!;
  };
}
