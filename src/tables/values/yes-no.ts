import { fold, meansNothing } from './text.js';

/** Reads a tick, or a yes or no in any of the languages that headers are known in. An empty cell is a no. */
export function readYesNo(text: string): boolean | undefined {
  if (
    /^(y|yes|x|1|true|j|ja|wahr|oui|vrai|si|verdadero|waar|tak|evet|vero|是)$/.test(fold(text)) ||
    text === '✓'
  )
    return true;
  return meansNothing(text) ||
    /^(n|no|0|false|nein|falsch|non|faux|falso|nee|onwaar|nie|hayir|否)$/.test(fold(text))
    ? false
    : undefined;
}
