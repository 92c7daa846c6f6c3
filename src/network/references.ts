import type { Problem } from '../input-error.js';
import { didYouMean } from '../suggest.js';
import type { Network } from './network.js';
import { recordName } from './record-name.js';

type Report = (field: string, message: string) => void;
const quote = JSON.stringify;
const PROBLEMS_WITH_HINTS = 200;

/** Problems that show only across records: repeated keys, unknown codes, periods outside the cycle. */
export function referenceProblems(network: Network): Problem[] {
  const problems: Problem[] = [];
  const terminals = new Set(network.terminals.map((terminal) => terminal.code));
  const carriers = new Set(network.carriers.map((carrier) => carrier.code));

  function unknown(kind: string, code: string, known: Set<string>): string {
    const hint = problems.length < PROBLEMS_WITH_HINTS ? didYouMean(code, known) : '';
    return `unknown ${kind} ${quote(code)}${hint}`;
  }

  function checkList<Item>(
    list: string,
    items: Item[],
    key: (keyof Item & string)[],
    check: (item: Item, report: Report) => void,
  ): void {
    const firstUse = new Map<string, number>();
    items.forEach((item, index) => {
      const report: Report = (field, message) =>
        problems.push({ record: recordName(list, item, index), field, message });
      const identity = quote(key.map((field) => item[field]));
      const earlier = firstUse.get(identity);
      if (earlier === undefined) firstUse.set(identity, index);
      else report(key[0], `is a duplicate: ${list}[${earlier}] has the same ${key.join(' and ')}`);
      check(item, report);
    });
  }

  function checkEnds(ends: { from: string; to: string }, report: Report): void {
    for (const field of ['from', 'to'] as const) {
      if (!terminals.has(ends[field])) report(field, unknown('terminal', ends[field], terminals));
    }
    if (ends.from === ends.to) report('to', 'must differ from "from"');
  }

  if (network.carriers.length === 0) {
    problems.push({ record: 'network', field: 'carriers', message: 'must not be empty' });
  }
  if (Object.keys(network.uncertainty).length > 1) {
    problems.push({ record: 'uncertainty', message: 'takes "budget" or "violationProbability", not both' });
  }
  checkList('terminals', network.terminals, ['code'], ({ lat, lon }, report) => {
    if ((lat === undefined) !== (lon === undefined)) {
      report(lat === undefined ? 'lat' : 'lon', 'is missing: give both "lat" and "lon", or neither');
    }
  });
  checkList('lanes', network.lanes, ['from', 'to'], checkEnds);
  checkList('carriers', network.carriers, ['code'], (carrier, report) => {
    for (const code of carrier.terminals) {
      if (!terminals.has(code)) report('terminals', unknown('terminal', code, terminals));
    }
    for (const code of repeated(carrier.terminals)) report('terminals', `lists ${quote(code)} twice`);
    for (const name of repeated(carrier.vehicleTypes.map((type) => type.name))) {
      report('vehicleTypes', `has two types named ${quote(name)}`);
    }
  });
  checkList('orders', network.orders, ['ref', 'carrier'], (order, report) => {
    if (!carriers.has(order.carrier)) report('carrier', unknown('carrier', order.carrier, carriers));
    checkEnds(order, report);
    for (const field of ['ready', 'due'] as const) {
      if (order[field] > network.periods) {
        report(field, `is ${order[field]}, but the cycle has periods 1 to ${network.periods}`);
      }
    }
  });
  return problems;
}

function repeated(values: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(values.filter((value) => seen.size === seen.add(value).size));
}
