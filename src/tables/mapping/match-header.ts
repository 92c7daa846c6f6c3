import { fold } from '../values/text.js';
import type { Field } from './fields.js';
import { FILLERS } from './headers.js';

/** A header that names the field, give or take filler words, scores above this. One that only mentions it, below. */
export const NAMES_FIELD = 1;

/** The words of a header: "outsourceCost (€)" gives "outsource cost". */
export function headerWords(header: string): string {
  const spaced = header.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return fold(spaced.replace(/(?<=\S.*)[([].*[)\]]/, ' '));
}

/** How well the words of a header fit a field, from 0 for not at all to 3. */
export function headerScore(words: string, field: Field): number {
  if (words === '' || field.unlike?.test(words)) return 0;
  if (words === headerWords(field.label) || (words.includes(' ') && words === headerWords(field.key)))
    return 3;
  const { content, headers } = field;
  const fillers = FILLERS[content === 'clock' ? 'time' : content === 'carrier' ? 'text' : content];
  const joined = words.replaceAll(' ', '');
  // German without its umlauts: "Faellig".
  const spellings = [joined, joined.replace(/(?<=[aou])e/g, '')];
  let best = 0;
  headers.forEach((header, rank) => {
    const preference = 1 - (rank + 1) / (headers.length + 1);
    const rest = ` ${words} `.replace(` ${header} `, ' ');
    if (spellings.includes(header.replaceAll(' ', '')) || isCompound(joined, header, fillers)) {
      best = Math.max(best, 2 + preference * 0.9);
    } else if (rest.length < words.length + 2) {
      const onlyFillers = rest.split(' ').every((word) => word === '' || fillers.has(word));
      if (onlyFillers && header.length > 1) best = Math.max(best, 1.99 + preference * 0.9);
      else if (header.length > 3) best = Math.max(best, preference);
    }
  });
  return best;
}

/** Headers in capitals lose their word boundaries: ORDERID, OUTSOURCECOST. */
function isCompound(joined: string, header: string, fillers: Set<string>): boolean {
  return (
    header.length > 2 &&
    joined.length > header.length + 1 &&
    joined.startsWith(header) &&
    fillers.has(joined.slice(header.length))
  );
}
