/** Whether a quoted cell over several lines is really the rows that a stray quotation mark has swallowed. */
export function swallowsRows(row: string[], width: number, separator: RegExp): boolean {
  return row.some((cell, column) => {
    if (!cell.includes('\n') && !cell.includes('\r')) return false;
    const counts = cell.split(/[\r\n]+/).map((line) => (line.match(separator)?.length ?? 0) + 1);
    if (width <= 3 || !/\d/.test(cell)) return false;
    // Put back, the first line would complete this row and the last would begin another. An address does neither.
    const [first, last] = [column + counts[0], counts.at(-1)! + row.length - 1 - column];
    return (first === width && last === width) || (counts.length > 2 && counts.slice(1, -1).includes(width));
  });
}

/** Finds separators as the table writes them. Where it puts no space after them, ", " is prose. */
export function separatorPattern(delimiter: string, text: string): RegExp {
  const lines = text.slice(0, 20_000).replace(/"[^"]*"/g, '');
  const isSpaced = lines.split(`${delimiter} `).length * 2 > lines.split(delimiter).length;
  const escaped = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  return new RegExp(isSpaced ? escaped : `${escaped}(?! |$)`, 'gu');
}

/** The number of cells that most rows near the top have. Of two as frequent, the earlier. */
export function usualWidth(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows.slice(0, 200))
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}
