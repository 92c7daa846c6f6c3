import type { Findings } from '../findings.js';
import type { Column } from '../mapping/columns.js';
import { HEADERS } from '../mapping/headers.js';
import type { TableKind } from '../reading.js';
import { readMoment } from '../values/moment.js';
import { mentionsCancelling, readStatus } from '../values/status.js';
import { fold, quote, textOf } from '../values/text.js';
import { readYesNo } from '../values/yes-no.js';
import type { Row } from './row.js';

/** Nothing while the person has not said. */
type Verdict = 'live' | 'cancelled' | 'skip' | undefined;

const ENDED: Partial<Record<TableKind, string>> = {
  orders: 'Cancelled: leave it out',
  actuals: 'Cancelled: its volume is 0',
};

interface Sorting {
  kind: TableKind;
  status: Column | undefined;
  /** Columns that are not read, but may have "cancelled" written in them. */
  remarks: Column[];
  findings: Findings;
}

/** Parts the rows that stand from those that are cancelled or struck out. A row in doubt is in neither. */
export function byStanding(rows: Row[], sorting: Sorting): { live: Row[]; cancelled: Row[] } {
  const { kind, status, remarks, findings } = sorting;
  const hasOrders = kind === 'orders' || kind === 'actuals';
  const isFlag =
    status &&
    !/stat|durum|状态/.test(status.words) &&
    status.words.split(' ').some((word) => HEADERS.cancelled.includes(word) || mentionsCancelling(word));
  const verdicts = new Map<string, Verdict>();
  const byRemark = new Map<number | undefined, string>();

  function ask(text: string, row: Row, column: Column, kindOfText = text): Verdict {
    return findings.decide({
      key: `status:${(fold(kindOfText) || text).slice(0, 100)}`,
      title: `What does “${text.slice(0, 60)}” mean?`,
      message: `row ${row.number}, column ${quote(column.label)}: ${quote(text)} may or may not cancel its row`,
      options: [
        { value: 'live', label: 'It stands: import it' },
        { value: 'cancelled', label: ENDED[kind] ?? 'Not in use: leave it out' },
      ],
    }) as Verdict;
  }

  function ofStatus(text: string, row: Row): Verdict {
    if (HEADERS.active.includes(status!.words))
      return text === '' || readYesNo(text) ? 'live' : ask(text, row, status!);
    // A date under "Cancelled on". One answer covers them all.
    if (isFlag && readMoment(text)?.kind === 'date') return ask(text, row, status!, 'a date');
    const flag = isFlag ? readYesNo(text) : undefined;
    if (flag !== undefined) return flag ? 'cancelled' : 'live';
    const read = readStatus(text);
    if (read === 'live' || read === 'cancelled') return read;
    // A closed order is done, but a closed terminal is not in use.
    if (hasOrders && fold(text) === 'closed') return 'live';
    // An actual volume of 0 moves money, so only the plain word is taken on trust.
    return read === 'cancelledWithReason' && kind !== 'actuals' ? 'cancelled' : ask(text, row, status!);
  }

  function judge(row: Row): [Verdict, reason: string] {
    if (row.isStruck)
      return [kind === 'actuals' ? askAboutStruck(row, findings) : 'cancelled', 'it is struck through'];
    const [text, volume] = [row.written('cancelled'), row.written('volume')];
    if (hasOrders && mentionsCancelling(volume) && readStatus(volume) === 'cancelled')
      return ['cancelled', `it says ${quote(volume)}`];
    if (status && !verdicts.has(text)) verdicts.set(text, ofStatus(text, row));
    if (status && verdicts.get(text) !== 'live')
      return [verdicts.get(text), `column ${quote(status.label)} says ${quote(text)}`];
    if (byRemark.has(row.continues)) return ['cancelled', byRemark.get(row.continues)!];

    for (const column of remarks) {
      const remark = textOf(row.cells[column.index]);
      const verdict = mentionsCancelling(remark) ? ask(remark, row, column) : 'live';
      if (verdict === 'live') continue;
      const reason = `column ${quote(column.label)} says ${quote(remark)}`;
      if (verdict === 'cancelled') byRemark.set(row.number, reason);
      return [verdict, reason];
    }
    return ['live', ''];
  }

  const sorted = { live: [] as Row[], cancelled: [] as Row[] };
  for (const row of rows) {
    const [verdict, reason] = row.good ? judge(row) : ['live' as const];
    if (verdict === 'live' || verdict === 'cancelled') sorted[verdict].push(row);
    if (verdict === undefined || verdict === 'live') continue;
    const outcome = kind === 'actuals' && verdict === 'cancelled' ? 'counted as 0' : 'left out';
    findings.warn(`${outcome}, since ${reason}.`, row.number);
  }
  return sorted;
}

function askAboutStruck(row: Row, findings: Findings): Verdict {
  return findings.decide({
    key: 'rows:struck',
    title: 'What does a struck-through row mean?',
    message: `row ${row.number} is struck through, which may cancel the order or only withdraw the figure`,
    options: [
      { value: 'cancelled', label: ENDED.actuals! },
      { value: 'skip', label: 'No actual volume: skip the row' },
    ],
  }) as Verdict;
}
