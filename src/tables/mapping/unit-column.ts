import { unitNamed } from '../values/units.js';
import type { Scene } from './close-calls.js';
import { shareOf, type Column } from './columns.js';
import { holdsFreight, type Field } from './fields.js';
import { matchHeader, NAMES_FIELD } from './match-header.js';
import { freightUnitOf } from './qualifiers.js';

/** A bare "Unit" may also head the numbers of trailers. */
const SURELY_UNITS = /\buom\b|measure|mengeneinheit|miary|misura|medida/;

/** The column of units, unless it belongs to a figure that is not read, as in "Pallets, Weight, Unit". */
export function unitColumn(
  field: Field,
  mapping: Map<string, number>,
  columns: Column[],
  scene: Scene,
): Column | undefined {
  const { is } = scene.contents;
  const figures = scene.fields.filter(({ key, content }) => content === 'number' && mapping.has(key));
  const mainField = figures.find((figure) => holdsFreight(figure) || figure.key === 'distanceKm');
  const main = mainField && columns[mapping.get(mainField.key)!];
  const holdsUnits = (column: Column): boolean =>
    shareOf(column, is.unit) > 0 || SURELY_UNITS.test(column.words);

  function qualifiesNeighbour(column: Column): boolean {
    const some = (pattern: RegExp): boolean => column.values.some((text) => pattern.test(text));
    if (shareOf(column, is.unit) > 0.5 || some(/^(half|quarter|qtr|halb|viertel)\b/i)) return true;
    return matchHeader(column.words, field).score > 0 && (holdsUnits(column) || some(/^(per|pro) /i));
  }

  function qualifiesMain(column: Column): boolean {
    if (main === undefined || freightUnitOf(main.header) !== undefined) return false;
    const before = columns[column.index - 1];
    const followsOther =
      before && shareOf(before, is.number) > 0.5 && freightUnitOf(before.header) !== undefined;
    const namesOther = column.words.split(' ').some((word) => !unitNamed(word) && freightUnitOf(word));
    const isNamed =
      matchHeader(column.words, field).score > NAMES_FIELD || /\b(uom|unit)$/.test(column.words);
    return isNamed && holdsUnits(column) && !followsOther && !namesOther;
  }

  const found = scene.unused.filter((column) => {
    if (column.values.length === 0 || shareOf(column, is.number) > 0.2) return false;
    const followsFigure = figures.some(({ key }) => mapping.get(key) === column.index - 1);
    return followsFigure ? qualifiesNeighbour(column) : qualifiesMain(column);
  });
  return found.find(({ index }) => index - 1 === main?.index) ?? found[0];
}
