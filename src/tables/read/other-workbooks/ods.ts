import { strToU8, zipSync } from 'fflate';
import { TABLE_LIMITS } from '../../limits.js';
import type { Archive } from '../archive.js';
import type { Run } from '../rich-text.js';
import { passwordProtected } from '../sheet.js';
import { walkXml, type Attribute } from '../xml.js';
import { Survey, withEmptied, type SurveyedWorkbook } from './survey.js';

const SHEET = /(<table:table\s[^>]*>)[^]*?(<\/table:table>)/g;
const MANIFEST = 'META-INF/manifest.xml';

interface Style {
  parent?: string;
  struck?: boolean;
  hidden?: boolean;
}

export function surveyOds(archive: Archive, fileName: string): SurveyedWorkbook {
  if (archive.text(MANIFEST).includes('encryption-data')) throw passwordProtected(fileName);
  const xml = archive.text('content.xml');
  const surveyor = new Surveyor();
  for (const part of [...(archive.has('styles.xml') ? [archive.text('styles.xml')] : []), xml]) {
    walkXml(part, surveyor);
  }
  const { surveys } = surveyor;
  // SheetJS unpacks without a limit, so it gets the checked parts, uncompressed.
  function without(tooLarge: Survey[]): Uint8Array {
    const content = strToU8(withEmptied(xml, SHEET, surveys, tooLarge));
    return zipSync({ ...archive.files, 'content.xml': content }, { level: 0 });
  }
  return { surveys, without };
}

/** Follows the repeats in which the format writes equal rows and cells, without spelling them out. */
class Surveyor {
  readonly surveys: Survey[] = [];
  private readonly styles = new Map<string | undefined, Style>();
  private style: Style = {};
  private survey = new Survey();
  private columnStyles: (string | undefined)[] = [];
  private row = { index: 0, repeats: 0, style: undefined as string | undefined };
  private cell = { index: 0, repeats: 0, struck: false, filled: false, runs: [] as Run[] };
  private spans: (boolean | undefined)[] = [];
  private inComment = false;

  open(tag: string, attribute: Attribute): void {
    const repeats = (what: string): number => Math.max(1, Number(attribute(`:number-${what}-repeated`)) || 1);
    const isHidden = (): boolean => /collapse|filter/.test(attribute(':visibility') ?? '');
    const { survey, row, cell } = this;
    if (tag === 'style') {
      this.styles.set(attribute(':name'), (this.style = { parent: attribute(':parent-style-name') }));
    } else if (tag === 'text-properties') {
      const line = attribute(':text-line-through-style') ?? attribute(':text-line-through-type');
      if (line !== undefined) this.style.struck = line !== 'none';
    } else if (tag === 'table-properties') this.style.hidden = attribute(':display') === 'false';
    else if (tag === 'table') {
      this.surveys.push((this.survey = new Survey()));
      this.survey.hidden = this.styles.get(attribute(':style-name'))?.hidden ?? false;
      [this.columnStyles, row.index, row.repeats] = [[], 0, 0];
    } else if (tag === 'table-column') {
      const first = this.columnStyles.length;
      const count = Math.min(repeats('columns'), TABLE_LIMITS.columns - first);
      this.columnStyles.push(...Array(count).fill(attribute(':default-cell-style-name')));
      if (isHidden()) survey.hiddenColumns.push([first, first + count - 1]);
    } else if (tag === 'table-row') {
      const style = attribute(':default-cell-style-name');
      this.row = { index: row.index + row.repeats, repeats: repeats('rows'), style };
      [cell.index, cell.repeats] = [0, 0];
      if (isHidden()) survey.hiddenRows.push(this.row.index);
    } else if (tag === 'table-cell' || tag === 'covered-table-cell') {
      const index = cell.index + cell.repeats;
      const struck =
        this.isStruck(attribute(':style-name') ?? row.style ?? this.columnStyles[index]) ?? false;
      const filled = attribute(':value-type') !== undefined;
      this.cell = { index, repeats: repeats('columns'), struck, filled, runs: [] };
    } else if (tag === 'annotation') this.inComment = true;
    else if (tag === 'span') this.spans.push(this.isStruck(attribute(':style-name')) ?? this.spans.at(-1));
    else if (tag === 'p') {
      if (cell.runs.length > 0) cell.runs.push({ text: ' ' });
      this.spans = [undefined];
    } else if (tag === 's') this.text(' ');
  }

  text(text: string): void {
    if (this.spans.length > 0 && !this.inComment) this.cell.runs.push({ text, struck: this.spans.at(-1) });
  }

  close(tag: string): void {
    const { row, cell } = this;
    if (tag === 'span' || tag === 'p') this.spans.pop();
    else if (tag === 'annotation') this.inComment = false;
    else if (tag === 'style') this.style = {};
    else if (tag === 'table-cell' && (cell.filled || cell.runs.length > 0)) {
      this.survey.note(row.index, cell.index, cell.struck, cell.runs, [row.repeats, cell.repeats]);
    }
  }

  private isStruck(name: string | undefined, depth = 0): boolean | undefined {
    const style = name === undefined || depth > 20 ? undefined : this.styles.get(name);
    return style && (style.struck ?? this.isStruck(style.parent, depth + 1));
  }
}
