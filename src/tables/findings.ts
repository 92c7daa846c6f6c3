import type { AnsweredQuestion, CancelledOrder, Question, TableProblem } from './reading.js';
import { parseFactor } from './values/number.js';
import { quote } from './values/text.js';

const SPANS_NAMED = 5;
/** Further ones come up as these are answered. */
const MOST_QUESTIONS = 20;

type Doubt = Omit<Question, 'setting'> & { key: string };

/** Collects what is wrong, open or worth knowing while a table is read. */
export class Findings {
  readonly problems: TableProblem[] = [];
  readonly questions: Question[] = [];
  readonly answered = new Map<string, AnsweredQuestion>();
  readonly cancelledOrders: CancelledOrder[] = [];
  /** The person's answers, and those remembered with the layout. */
  answers: Record<string, string> = {};
  readonly unknownTerminals = new Map<string, string[]>();
  private readonly rowsByWarning = new Map<string, number[]>();

  /** Each thing is asked about once, at the first place that needs it. */
  ask(question: Question): void {
    const isAsked = this.questions.some(
      ({ setting, key }) => setting === question.setting && key === question.key,
    );
    if (!isAsked && this.questions.length < MOST_QUESTIONS) this.questions.push(question);
  }

  /** The option that the person chose. If they have not, the question is asked. */
  decide(doubt: Doubt): string | undefined {
    return this.settle(doubt, (answer) => doubt.options.find(({ value }) => value === answer)?.value);
  }

  /** As `decide`, for a question that a number or a fraction answers. */
  decideFactor(doubt: Omit<Doubt, 'options'>): number | undefined {
    return this.settle({ ...doubt, options: [] }, (answer) => {
      const factor = parseFactor(answer);
      return 'value' in factor ? factor.value : undefined;
    });
  }

  private settle<Value>(doubt: Doubt, read: (answer: string) => Value | undefined): Value | undefined {
    const answer = this.answers[doubt.key];
    const value = answer === undefined ? undefined : read(answer);
    if (value === undefined) {
      const refused = answer === undefined ? '' : ` (${quote(answer)} does not answer this)`;
      this.ask({ ...doubt, setting: 'answers', message: doubt.message + refused });
    } else if (!this.answered.has(doubt.key))
      this.answered.set(doubt.key, { ...doubt, setting: 'answers', answer });
    return value;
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
