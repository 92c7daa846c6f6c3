import type { Findings } from '../findings.js';
import type { DataRow } from '../mapping/data-rows.js';
import { FIELDS } from '../mapping/fields.js';
import type { Sheet } from '../read/sheet.js';
import type { KnownCarrier, ReadContext, ReadSettings } from '../reading.js';
import { finder, type Found } from '../values/finder.js';
import { NumberColumn } from './number-column.js';
import { placeFinder } from './place-finder.js';
import { Row } from './row.js';

export interface TableSource {
  sheet: Sheet;
  settings: ReadSettings;
  context: ReadContext;
  findings: Findings;
}

const NUMBER_FIELDS = new Set(
  Object.values(FIELDS)
    .flat()
    .flatMap(({ key, content }) => (content === 'number' ? key : [])),
);

/** A list with its columns mapped to fields. */
export class Table {
  readonly rows: Row[];
  readonly findTerminal: ReturnType<typeof placeFinder>;
  readonly findCarrier: (text: string) => Found<KnownCarrier>;
  private readonly numberColumns = new Map<string, NumberColumn>();

  constructor(
    readonly source: TableSource,
    rows: DataRow[],
    readonly mapping: Map<string, number>,
    private readonly labels: string[],
  ) {
    this.rows = rows.map(({ number, cells }) => new Row(this, number, cells));
    this.findTerminal = placeFinder(source.context, source.settings, source.findings);
    this.findCarrier = finder('carrier', source.context.carriers);
  }

  has(field: string): boolean {
    return this.mapping.has(field);
  }

  label(field: string): string | undefined {
    return this.labels[this.mapping.get(field) ?? -1];
  }

  numbers(field: string): NumberColumn {
    if (!this.numberColumns.has(field)) {
      const cells = this.rows.map((row) => row.cell(field));
      this.numberColumns.set(
        field,
        new NumberColumn(cells, this.label(field) ?? '', this.source, () => this.usesPoints()),
      );
    }
    return this.numberColumns.get(field)!;
  }

  private usesPoints(): boolean {
    const marks = [...this.mapping.keys()].flatMap(
      (field) => (NUMBER_FIELDS.has(field) && this.numbers(field).provenMark) || [],
    );
    return marks.length > 0 && !marks.includes(',');
  }
}
