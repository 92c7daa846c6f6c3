// Letters that Unicode does not take apart into a base letter and an accent.
const PLAIN_LETTERS: Record<string, string> = {
  ı: 'i',
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** Text without case, accents or stray spaces, so that İSTANBUL and Istanbul compare equal. */
export function foldText(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/\p{M}/gu, '')
        .replace(/[ıßøłđðþæœς]/g, (letter) => PLAIN_LETTERS[letter]);
  return plain.replace(/\s+/g, ' ').trim();
}
