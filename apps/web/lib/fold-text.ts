const PLAIN_LETTERS: Record<string, string> = { ı: 'i', ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe' };

/** Text without case, accents or stray spaces, so that "İSTANBUL" finds "Istanbul". */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[ıßøłđæœ]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/\s+/g, ' ')
    .trim();
}
