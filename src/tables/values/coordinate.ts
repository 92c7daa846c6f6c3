const DEGREES =
  /^([NSEW])? ?([+-])?(\d{1,3}(?:\.\d*)?) ?(?:[°º] ?(?:(\d{1,2}(?:\.\d+)?) ?['′’] ?(?:(\d{1,2}(?:\.\d+)?) ?(?:["″”]|''))?)?)? ?([NSEW])?$/;

/** Reads `51.05`, `51,05`, `3.72 W` or `51°03'00"N` as degrees. No coordinate has thousands, so none is ambiguous. */
export function parseCoordinate(text: string): number | undefined {
  const match = DEGREES.exec(text.toUpperCase().replaceAll(',', '.').replace('−', '-'));
  if (!match) return undefined;
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] = match;
  if (Number(minutes) >= 60 || Number(seconds) >= 60) return undefined;
  const value = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === '-' || /[SW]/.test(before ?? after ?? '') ? -value : value;
}
