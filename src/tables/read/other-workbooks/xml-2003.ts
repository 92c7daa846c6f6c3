import type { Run } from '../rich-text.js';
import { isOn, walkXml } from '../xml.js';
import { Survey, withEmptied, type SurveyedWorkbook } from './survey.js';

const SHEET = /(<(?:\w+:)?Worksheet\s[^>]*>)[^]*?(<\/(?:\w+:)?Worksheet>)/g;

/** Excel's "XML Spreadsheet 2003". */
export function surveyXml2003(xml: string): SurveyedWorkbook {
  const surveys: Survey[] = [];
  const struckStyles = new Set<string | undefined>();
  let survey = new Survey();
  let [style, rowStyle]: (string | undefined)[] = [];
  let [row, column, nextRow, nextColumn, strikes] = [0, 0, 0, 0, 0];
  let runs: Run[] | undefined;
  let [inComment, inVisible] = [false, false];

  walkXml(xml, {
    open(tag, given) {
      const attribute = (name: string): string | undefined => given(`:${name}`) ?? given(name);
      const number = (name: string): number => Number(attribute(name) ?? 0);
      inVisible = tag === 'Visible';
      if (tag === 'Style') {
        style = attribute('ID');
        if (struckStyles.has(attribute('Parent'))) struckStyles.add(style);
      } else if (tag === 'Font' && !runs && isOn(attribute('StrikeThrough'))) struckStyles.add(style);
      else if (tag === 'Worksheet') {
        surveys.push((survey = new Survey()));
        [nextRow, nextColumn] = [0, 0];
      } else if (tag === 'Column' || tag === 'Cell') {
        column = (number('Index') || nextColumn + 1) - 1;
        nextColumn = column + 1 + number('Span') + number('MergeAcross');
        style = attribute('StyleID') ?? rowStyle;
        if (isOn(attribute('Hidden'))) survey.hiddenColumns.push([column, nextColumn - 1]);
      } else if (tag === 'Row') {
        row = (number('Index') || nextRow + 1) - 1;
        [nextRow, nextColumn, rowStyle] = [row + 1, 0, attribute('StyleID')];
        if (isOn(attribute('Hidden'))) survey.hiddenRows.push(row);
      } else if (tag === 'Comment') inComment = true;
      else if (tag === 'Data' && !inComment) runs = [];
      else if (tag === 'S') strikes++;
    },
    text(text) {
      runs?.push({ text, struck: strikes > 0 || undefined });
      if (inVisible && /hidden/i.test(text)) survey.hidden = true;
    },
    close(tag) {
      if (tag === 'S') strikes--;
      else if (tag === 'Comment') inComment = false;
      else if (tag === 'Data' && runs) {
        // Where single runs are struck through, the cell's style only repeats the font of the first.
        const struck = struckStyles.has(style) && !runs.some((run) => run.struck);
        survey.note(row, column, struck, runs);
        runs = undefined;
      }
    },
  });
  // The text is decoded already, whatever encoding it declares.
  const body = xml.replace(/^\s*<\?xml[^>]*>/, '<?xml version="1.0"?>');
  return { surveys, without: (tooLarge) => withEmptied(body, SHEET, surveys, tooLarge) };
}
