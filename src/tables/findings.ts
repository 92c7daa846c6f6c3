import type { Question, TableProblem } from './reading.js';

const ROWS_NAMED = 5;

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
    return [...this.rowsByWarning].map(([message, rows]) => {
      if (rows.length === 0) return message;
      const more = rows.length > ROWS_NAMED ? ` and ${rows.length - ROWS_NAMED} more` : '';
      return `${rows.length === 1 ? 'Row' : 'Rows'} ${rows.slice(0, ROWS_NAMED).join(', ')}${more}: ${message}`;
    });
  }
}
