import { clockText } from '../values/clock-cell.js';
import { readMoment } from '../values/moment.js';
import { quote, wordSet } from '../values/text.js';
import type { WindowEnd } from '../values/window.js';
import type { Scene } from './close-calls.js';
import { shareOf, type Column } from './columns.js';
import type { Field } from './fields.js';
import { TIME_OF_DAY, UNRELATED } from './headers.js';
import { matchHeader } from './match-header.js';
import { qualifiersOf } from './qualifiers.js';

export interface ClockChoice {
  columns: Column[];
  /** Why the person must choose. Without it, the only column is taken. */
  doubt?: string;
}

const TIME_WORDS = [...wordSet(TIME_OF_DAY)];
const OPENS =
  /\b(from|start|earliest|open|opens|after|von|ab|de|debut|desde|van|vanaf|od|dalle|da)$|^(earliest|from|start)\b/;
const CLOSES =
  /\b(to|end|latest|until|till|by|close|closes|before|bis|a|fin|hasta|tot|do|alle)$|^(latest|to|end)\b/;

function saysTime({ allWords }: Column): boolean {
  const ends = (word: string): boolean =>
    TIME_WORDS.some((time) => word === time || (time.length > 3 && word.endsWith(time)));
  return allWords.split(' ').some(ends);
}

/** The columns that may hold the time of day for each of an order's two dates, by header or by place. */
export function clockColumns(
  mapping: Map<string, number>,
  columns: Column[],
  scene: Scene,
): Record<WindowEnd, ClockChoice> {
  const isDate = (text: string): boolean =>
    /date|week/.test(readMoment(text)?.kind ?? '') && !clockText(text);
  const clocks = scene.unused.filter((column) => {
    if (column.values.length === 0 || shareOf(column, isDate) > 0.5) return false;
    const isDuration = /^(min|days)$/.test(qualifiersOf(column.header).unit ?? '');
    if (
      isDuration ||
      /transit|travel|driving|lead|wait|service|fahrzeit|laufzeit|dauer|zone/.test(column.allWords)
    )
      return false;
    const isClock = (text: string): boolean => /\d[:h]\d\d|uhr/i.test(text) && clockText(text) !== undefined;
    const isBound = OPENS.test(column.words) || CLOSES.test(column.words);
    return saysTime(column) || shareOf(column, isBound ? scene.contents.is.clock : isClock) > 0.5;
  });

  const owners = new Map(clocks.map((column) => [column, namedEnd(column, scene.fields)]));
  const unnamed = clocks.filter(
    (column) => owners.get(column) === undefined && !UNRELATED.test(column.allWords),
  );
  const dates = (['ready', 'due'] as const).filter((end) => mapping.has(end));
  for (const column of unnamed) {
    const before = columns.slice(0, column.index).findLast((other) => !clocks.includes(other));
    owners.set(
      column,
      dates.find((end) => mapping.get(end) === before?.index),
    );
  }
  // After two dates side by side, the times may belong to either.
  const adjoin = mapping.get('due') === mapping.get('ready')! + 1 && ![...owners.values()].includes('ready');
  const loose = unnamed.filter((column) => {
    const followsOtherDate = column.index > 0 && shareOf(columns[column.index - 1], isDate) > 0.5;
    return owners.get(column) === undefined
      ? !followsOtherDate && shareOf(column, scene.contents.is.clock) > 0
      : adjoin;
  });

  function choiceFor(end: WindowEnd): ClockChoice {
    const all = clocks.filter((column) => owners.get(column) === end && !loose.includes(column));
    // Of a slot in two columns, readiness takes the start and the deadline the end.
    const [wanted, unwanted] = end === 'ready' ? [OPENS, CLOSES] : [CLOSES, OPENS];
    const suits = ({ allWords }: Column): boolean => wanted.test(allWords) || !unwanted.test(allWords);
    const own = (all.length > 0 ? all : loose).filter(suits);
    if (own.length === 0) return { columns: end === 'ready' ? all.slice(0, 1) : [] };
    const label = quote(own[0].label);
    if (all.length === 0 && !(own.length === 1 && loose.length === 2))
      return { columns: own, doubt: `column ${label} has times of day, but does not say of which date` };
    if (own.length > 1) return { columns: own, doubt: 'several columns could give it' };
    if (own[0].withdrawn) return { columns: own, doubt: `column ${label} is ${own[0].withdrawn}` };
    const couldBeLengths = own[0].values.every(
      (text) => /^\d\d?([.,]\d)?$/.test(text) && !/^0[.,]/.test(text),
    );
    const isPlain = !couldBeLengths && shareOf(own[0], scene.contents.is.clock) > 0;
    return {
      columns: own,
      doubt: isPlain ? undefined : `column ${label} does not plainly hold times of day`,
    };
  }
  return { ready: choiceFor('ready'), due: choiceFor('due') };
}

/** The date that a header such as "Delivery time from" belongs to. "From" and "to" alone do not say. */
function namedEnd({ allWords }: Column, fields: Field[]): WindowEnd | undefined {
  const words = allWords.replace(OPENS, '').replace(CLOSES, '').trim();
  const [ready, due] = ['ready', 'due'].map((key) => {
    const { score, generic } = matchHeader(
      words,
      fields.find((field) => field.key === key)!,
    );
    return generic ? 0 : score;
  });
  return ready === due ? undefined : ready > due ? 'ready' : 'due';
}
