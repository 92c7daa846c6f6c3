import type { Cell } from '../read/sheet.js';
import { readNumberText, type DecimalMark } from '../values/number.js';
import { fold, textOf } from '../values/text.js';

const TOTAL_WORD =
  '(grand |sub ?|sous |ara |genel )?(totals?|totaux|totale?s?|totaal|sum|somme|suma|som|toplam)( general[e]?| complessivo| koncowa)?|(zwischen|gesamt|end)?summe|gesamt(ergebnis)?|(teil)?ergebnis|insgesamt|eindtotaal|razem|ogolem|lacznie|[合总小總]计';
const IS_TOTAL = new RegExp(`^(${TOTAL_WORD})$`);
const MENTIONS_TOTAL = new RegExp(`^(${TOTAL_WORD}) | (${TOTAL_WORD})$`);
const MARKS: DecimalMark[] = ['.', ','];

export function isTotalLabel(text: string): boolean {
  return IS_TOTAL.test(fold(text));
}

export function mentionsTotal(text: string): boolean {
  return isTotalLabel(text) || MENTIONS_TOTAL.test(fold(text));
}

function figureOf(cell: Cell | undefined, mark: DecimalMark): number {
  return typeof cell === 'number' ? cell : (readNumberText(textOf(cell))?.[mark] ?? 0);
}

/** Tells whether a row holds the sum of some of `rows`, to which more may be added. Each is parsed at most once. */
export class Sums {
  private readonly running: { column: number; mark: DecimalMark; sums: number[]; most: number }[];

  constructor(
    private readonly rows: readonly { cells: Cell[] }[],
    columns: number[],
  ) {
    this.running = columns.flatMap((column) => MARKS.map((mark) => ({ column, mark, sums: [0], most: 0 })));
  }

  /** Of the rows from `first` on. */
  isSum(cells: Cell[], first: number): boolean {
    return this.compare(cells, (figure, { sums }) => {
      const sum = sums[this.rows.length] - sums[first];
      return Math.abs(sum - figure) <= 0.005 + 1e-9 * sum;
    });
  }

  isLargerThanAny(cells: Cell[]): boolean {
    return this.compare(cells, (figure, { most }) => figure > most);
  }

  private compare(
    cells: Cell[],
    test: (figure: number, above: { sums: number[]; most: number }) => boolean,
  ): boolean {
    return this.running.some((above) => {
      const { column, mark, sums } = above;
      for (let index = sums.length - 1; index < this.rows.length; index++) {
        const figure = figureOf(this.rows[index].cells[column], mark);
        sums.push(sums[index] + figure);
        above.most = Math.max(above.most, figure);
      }
      const figure = figureOf(cells[column], mark);
      return figure !== 0 && test(figure, above);
    });
  }
}
