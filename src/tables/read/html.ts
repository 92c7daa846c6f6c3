import { Parser } from 'htmlparser2';
import { TABLE_LIMITS } from '../limits.js';
import { standingText, wholeText, type Run } from './rich-text.js';
import { allowanceFor, SheetBuilder } from './sheet-builder.js';
import { unreadable, type Sheet } from './sheet.js';

// SheetJS takes a page apart by patterns: it stops at a nested table, knows few entities and sees no styles.

const STRUCK = /text-decoration[^;]*line-through|text-line-through:\s*single/i;
const HIDDEN = /display:\s*none/i;
const BREAKS = ['br', 'p', 'div', 'li'];
const MOST_NESTED = 500;

interface Look {
  struck: boolean;
  hidden: boolean;
}

/** Reads a web page's tables, as systems export them under the name of a workbook, into one sheet. */
export function readHtml(html: string, fileName: string): Sheet {
  const builder = new SheetBuilder(allowanceFor(fileName));
  const sheet = builder.build({ name: fileName }, () => {
    const page = new Page(builder, fileName);
    new Parser({
      onopentag: (tag, attributes) => page.open(tag, attributes),
      ontext: (text) => page.text(text),
      onclosetag: (tag) => page.close(tag),
    }).end(html);
  });
  if (sheet.rows.length > 0 || sheet.refusal) return sheet;
  throw unreadable(fileName, 'is a web page or XML document without a table; save the table as xlsx or CSV');
}

class Page {
  private readonly looks: Look[] = [{ struck: false, hidden: false }];
  private readonly rules = new Map<string, string>();
  /** For each column, the last row that a cell from above reaches into. */
  private reach: number[] = [];
  private row = -1;
  private column = 0;
  private nextColumn = 0;
  private runs: Run[] | undefined;
  private stored: string | undefined;
  private inside = '';

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly fileName: string,
  ) {}

  open(tag: string, attributes: Record<string, string>): void {
    const classes = attributes.class?.split(' ').map((name) => this.rules.get(name)) ?? [];
    const style = [attributes.style, ...classes].join(';').slice(0, 2000);
    const outer = this.looks.at(-1)!;
    const hidden = HIDDEN.test(style) || 'hidden' in attributes;
    const struck = outer.struck || /^(s|del|strike)$/.test(tag) || STRUCK.test(style);
    const look = { struck, hidden: this.runs !== undefined && (hidden || outer.hidden) };
    if (this.looks.push(look) > MOST_NESTED)
      throw unreadable(this.fileName, 'is nested too deeply to be a table');
    this.inside = tag;

    const span = (name: string): number => Math.max(1, parseInt(attributes[name]) || 1);
    if (tag === 'table') [this.reach, this.column, this.runs] = [[], 0, undefined];
    else if (tag === 'col') {
      if (hidden) this.sheet.hideColumns(this.column, this.column + span('span') - 1);
      this.column += span('span');
    } else if (tag === 'tr') {
      [this.row, this.nextColumn] = [this.row + 1, 0];
      if (hidden) this.sheet.hiddenRows.add(this.row);
    } else if (tag === 'td' || tag === 'th') {
      this.openCell(span('rowspan'), span('colspan'), hidden);
      // Excel keeps the number behind a rounded figure here. A date's would be a bare serial.
      this.stored = attributes['x:num'];
    } else if (BREAKS.includes(tag)) this.text(' ');
  }

  text(text: string): void {
    const { struck, hidden } = this.looks.at(-1)!;
    if (this.inside === 'style') {
      for (const [, name, rule] of text.matchAll(/\.([\w-]{1,80})\s*\{([^{}]*)\}/g))
        this.rules.set(name, rule);
    } else if (this.inside !== 'script' && !hidden) this.runs?.push({ text, struck });
  }

  close(tag: string): void {
    this.looks.pop();
    this.inside = '';
    if ((tag !== 'td' && tag !== 'th') || this.runs === undefined) return;
    const [text, standing] = [wholeText(this.runs), standingText(this.runs, false)].map((written) =>
      written.replace(/\s+/g, ' ').trim(),
    );
    const isFigure = this.stored && text === standing && /^[\d., ]+$/.test(text) && !/\.\d\d?\./.test(text);
    if (isFigure && Number.isFinite(Number(this.stored)))
      this.sheet.put(this.row, this.column, Number(this.stored));
    else this.sheet.putText(this.row, this.column, text, standing);
    this.runs = undefined;
  }

  private openCell(down: number, across: number, hidden: boolean): void {
    this.row = Math.max(0, this.row);
    this.column = this.nextColumn;
    while (this.reach[this.column] >= this.row) this.column++;
    this.nextColumn = this.column + across;
    const end = Math.min(this.nextColumn, TABLE_LIMITS.columns);
    for (let column = this.column; column < end; column++) this.reach[column] = this.row + down - 1;
    if (hidden) this.sheet.hideColumns(this.column, end - 1);
    this.sheet.merge({ row: this.row, column: this.column }, this.row + down - 1);
    this.runs = [];
  }
}
