export interface Column {
  title: string;
  /** Figures go on the right, so that their digits line up. */
  align?: 'left' | 'right';
}

/** Lays rows out in columns under a rule. A plain string stands for a left-aligned column. */
export function formatTable(columns: (Column | string)[], rows: (string | number)[][]): string {
  const heads = columns.map((column) => (typeof column === 'string' ? { title: column } : column));
  const [titles, ...body] = [heads.map(({ title }) => title), ...rows].map((row) =>
    heads.map((_, index) => printable(String(row[index] ?? ''))),
  );
  const widths = titles.map((title, index) =>
    body.reduce((widest, row) => Math.max(widest, row[index].length), title.length),
  );
  const line = (cells: string[]): string =>
    cells
      .map((cell, i) => (heads[i].align === 'right' ? cell.padStart(widths[i]) : cell.padEnd(widths[i])))
      .join('  ')
      .trimEnd();
  return [titles, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

/** A right-aligned column. */
export function figures(title: string): Column {
  return { title, align: 'right' };
}

/** Lines of `label  value`, with the values under each other. */
export function formatFacts(facts: [label: string, value: string | number][]): string {
  const width = Math.max(...facts.map(([label]) => label.length));
  return facts.map(([label, value]) => `${label.padEnd(width)}  ${printable(String(value))}`).join('\n');
}

/** Names come from users' files: a control character in one must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
