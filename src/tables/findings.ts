import type { Question, TableProblem } from './reading.js';

const SPANS_NAMED = 5;

/** Collects what is wrong, open or worth knowing while a table is read. */
export class Findings {
  readonly problems: TableProblem[] = [];
  readonly questions: Question[] = [];
  readonly unknownTerminals = new Map<string, string[]>();
  private readonly rowsByWarning = new Map<string, number[]>();

  /** Each setting is asked about once, at the first place that needs it. */
  ask(question: Question): void {
    if (!this.questions.some(({ setting }) => setting === question.setting)) this.questions.push(question);
  }

  /** The same warning about many rows is given once. With a row, `message` continues "Row 3: ". */
  warn(message: string, row?: number): void {
    if (!this.rowsByWarning.has(message)) this.rowsByWarning.set(message, []);
    if (row !== undefined) this.rowsByWarning.get(message)!.push(row);
  }

  warnings(): string[] {
    return [...this.rowsByWarning].map(([message, rows]) =>
      rows.length === 0 ? message : `${nameRows(rows)}: ${message}`,
    );
  }
}

/** "Row 4", or "Rows 2–11, 14 and 30 more". */
function nameRows(rows: number[]): string {
  const spans: [first: number, last: number][] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const span = spans.at(-1);
    if (span && row <= span[1] + 1) span[1] = row;
    else spans.push([row, row]);
  }
  const named = spans
    .slice(0, SPANS_NAMED)
    .map(([first, last]) => (first === last ? first : `${first}–${last}`));
  const more = spans.slice(SPANS_NAMED).reduce((count, [first, last]) => count + last - first + 1, 0);
  return `${rows.length === 1 ? 'Row' : 'Rows'} ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
