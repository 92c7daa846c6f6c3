import { foldText } from '../../fold-text.js';

export const quote = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** A cell as text, without stray or invisible spaces at its ends. */
export function textOf(cell: string | number | undefined): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  // Latin letters and the euro sign are in their normal form already.
  if (/^[ -~¡-ſ€]*$/.test(cell)) return cell.trim();
  return cell
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '')
    .replace(/[\p{Cc}\u00A0]+/gu, ' ')
    .normalize('NFC')
    .trim();
}

/** Only the words: no case, accents or punctuation. */
export function fold(text: string): string {
  return foldText(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Whether the text is one of the ways in which people and programs write "no value". */
export function meansNothing(text: string): boolean {
  return /^(|[-–—]+|\(?null\)?|n\/a|n\.a\.?|na|nan|nat|none|nil|\\n|<na>|k\. ?a\.|n\.v\.t\.?|nvt|n\/d)$/i.test(
    text,
  );
}

/** What is wrong with a cell that a spreadsheet or an export has spoilt, whatever its column holds. */
export function damageOf(text: string): string | undefined {
  if (text === UNCALCULATED)
    return 'is a formula without a stored result; open the file in a spreadsheet and save it';
  if (/^#([A-Z/0_]+[!?]|N\/A|NV|N\/B|#+)$/.test(text)) return 'is a spreadsheet error; mend its formula';
  if (text.includes('\u0336')) return 'is struck through';
  if (text.includes('\uFFFD')) return 'has a character that could not be decoded; check the encoding';
  return undefined;
}

/** Stands in for a formula whose result the workbook does not store. */
export const UNCALCULATED = '#UNCALCULATED!';

export function wordSet(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}
