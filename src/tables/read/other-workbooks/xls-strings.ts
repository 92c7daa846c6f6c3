export interface RichString {
  text: string;
  /** Where each font takes over. */
  fonts: { at: number; font: number }[];
}

/** The shared strings that change font, by their index. `parts` are the SST record and its continuations. */
export function readRichStrings(parts: Buffer[]): Map<number, RichString> {
  const data = Buffer.concat(parts);
  const strings = new Map<number, RichString>();
  let [at, part, partEnd] = [8, 0, parts[0]?.length ?? 0];

  function number(size: 1 | 2 | 4): number {
    at += size;
    return data.readUIntLE(at - size, size);
  }

  /** Text that runs on into the next record starts again there with the width of its characters. */
  function characters(count: number, wide: boolean): string {
    let text = '';
    while (text.length < count) {
      while (at > partEnd) partEnd += parts[++part].length;
      if (at === partEnd) {
        partEnd += parts[++part].length;
        wide = (number(1) & 0x01) !== 0;
      }
      const end = Math.min(partEnd, at + (count - text.length) * (wide ? 2 : 1));
      text += data.toString(wide ? 'utf16le' : 'latin1', at, end);
      at = end;
    }
    return text;
  }

  for (let index = 0; at + 3 <= data.length; index++) {
    const [length, flags] = [number(2), number(1)];
    const changes = flags & 0x08 ? number(2) : 0;
    const phoneticSize = flags & 0x04 ? number(4) : 0;
    const text = characters(length, (flags & 0x01) !== 0);
    const fonts = Array.from({ length: changes }, () => ({ at: number(2), font: number(2) }));
    if (changes > 0) strings.set(index, { text, fonts });
    at += phoneticSize;
  }
  return strings;
}
