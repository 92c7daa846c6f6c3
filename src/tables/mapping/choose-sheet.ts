import type { Findings } from '../findings.js';
import { unreadable, type Sheet } from '../read/sheet.js';
import type { TableKind } from '../reading.js';
import { fold, quote, textOf } from '../values/text.js';

const SHEET_NAMES: Record<TableKind, RegExp> = {
  orders: /order|shipment|auftrag|sendung|commande|pedido|opdracht|zending/,
  terminals: /terminal|depot|cities|location|standort|villes|ciudades|locatie/,
  lanes: /lane|distan|entfernung|afstand|strecke/,
  vehicles: /vehic|fleet|fahrzeug|fuhrpark|flot|voertuig/,
  actuals: /actual|\bist|reel|\breal|werkelijk/,
};

/** The sheet asked for, or else the visible one that `fit`s best. If several fit alike, the person is asked. */
export function chooseSheet(
  { sheets, fileName }: { sheets: Sheet[]; fileName: string },
  kind: TableKind,
  wanted: string | undefined,
  fit: (sheet: Sheet) => number,
  findings: Findings,
): Sheet {
  const names = (some: Sheet[]): string => some.map(({ name }) => quote(name)).join(', ');
  const filled = sheets.filter(
    ({ rows, refusal }) => refusal || rows.some((row) => row.some((cell) => textOf(cell) !== '')),
  );
  if (filled.length === 0) throw unreadable(fileName, 'is empty');
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => fold(name) === fold(wanted)) ??
      sheets[Number(wanted) - 1];
    if (sheet === undefined)
      throw unreadable(fileName, `has no sheet ${quote(wanted)}; it has ${names(sheets)}`);
    return sheet;
  }
  if (filled.length === 1) return filled[0];

  const visible = filled.filter(({ hidden }) => !hidden);
  const candidates = visible.length > 0 ? visible : filled;
  const scores = candidates.map((sheet) => fit(sheet) + (SHEET_NAMES[kind].test(fold(sheet.name)) ? 0.5 : 0));
  const best = candidates.filter((_, index) => scores[index] === Math.max(...scores));
  if (best.length > 1) {
    const options = best.map(({ name }) => ({ value: name, label: name }));
    findings.ask({
      setting: 'sheet',
      message: `the sheets ${names(best)} could each hold the ${kind}`,
      options,
    });
  } else {
    const others = filled.filter((sheet) => sheet !== best[0]);
    findings.warn(`Only the sheet ${quote(best[0].name)} is read, not ${names(others)}.`);
  }
  return best[0];
}
