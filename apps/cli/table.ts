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

/** Two decimals and thousands separators; amounts below a cent keep their leading digits. */
export function formatAmount(amount: number): string {
  if (Math.abs(amount) < 1e-7) return '0.00';
  if (Math.abs(amount) < 0.01) return amount.toPrecision(2);
  return amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',');
}

export function formatPercent(fraction: number, decimals = 2): string {
  return `${(100 * fraction).toFixed(decimals)}%`;
}

/** Prints blocks of text with an empty line between them, skipping empty ones. */
export function printSections(sections: (string | false | undefined)[]): void {
  process.stdout.write(`${sections.filter(Boolean).join('\n\n')}\n`);
}

export function printJson(document: unknown, { compact = false } = {}): void {
  process.stdout.write(`${JSON.stringify(document, null, compact ? 0 : 2)}\n`);
}
