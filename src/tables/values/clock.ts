import { foldText } from '../../fold-text.js';
import { DAY } from './calendar.js';
import { shortZoneNames, zoneNamed, type Zone } from './zones.js';

/** A time of day in seconds or, with `until`, a slot that starts then. */
export interface Clock {
  seconds: number;
  until?: number;
  zone?: Zone;
}

/** What stands before a time of day, and the time. `clock` is null where one is written but cannot be: 25:00. */
interface Split {
  rest: string;
  clock?: Clock | null;
}

const SUFFIX = 'uhr|uur|[ap]\\.? ?m\\.?';
const POINT = new RegExp(
  `(?:^|[ ,t])(\\d{1,2})(?:[:hu](\\d\\d)?(?::(\\d\\d)(?:[.,]\\d+)?)?|\\.(\\d\\d)(?= ?(?:${SUFFIX}))|(?= ?(?:${SUFFIX})))` +
    `(?: ?([ap])\\.? ?m\\.?| ?(?:uhr|uur|hrs|h))?( ?(?:z|utc|gmt)? ?(?:[+-]\\d\\d?(?::?\\d\\d)?)?)$`,
);
const END = `(\\d{1,2})(?:[:.hu]?(\\d\\d))?(?: ?(${SUFFIX}|hrs|h|u))?`;
const SLOT = new RegExp(`(?:^|[ ,])${END} ?(?:-|~|to|bis|a|tot|und|and|et|en|do|alle) ?${END}$`);
const FROM = /(?:^| )(ab|from|after|nach|des|apres|a partir de|desde|vanaf|na|od|po|dalle|dopo)$/;
const LEAD_IN =
  /(?:^|,? )(um|a|at|om|a las|von|zwischen|between|de|entre|tussen|ore|alle|godz\.?|saat|bis|by|before|until|till|vor|avant|jusqu'a|hasta|tot|voor|do|entro|fix|-)$/;
const PARTS_OF_DAY: [words: RegExp, start: number, end: number][] = [
  [
    /(?:^| )(a\.?m\.?|morning|vormittags?|morgens|matin|ochtend|voormiddag|rano|mattina|sabah)$|上午$/,
    0,
    DAY / 2,
  ],
  [
    /(?:^| )(p\.?m\.?|afternoon|nachmittags?|apres-midi|tarde|middag|namiddag|pomeriggio)$|下午$/,
    DAY / 2,
    DAY,
  ],
  [/(?:^| )(eod|end of day|all day|any ?time|ganztags|ganztagig)$|全天$/, 0, DAY],
];
const FULL_DATE = /\d[-/.]\d\d?[-/.]\d{2,4}$|\d{4}$/;

/** Folded text, with the dashes and the Chinese signs for times written as elsewhere. */
export function plainTime(written: string): string {
  // Folding would take the stroke off, and with it the fact that the time is struck through.
  if (written.includes('\u0336')) return written;
  const text = shortZoneNames(foldText(written).replace(/[−–—]/g, '-'));
  if (!/\p{sc=Han}/u.test(text)) return text;
  return text
    .replace(/(\d{4}) ?年 ?(\d\d?) ?月 ?(\d\d?) ?[日号]?/, '$1-$2-$3 ')
    .replace(/(\d\d?) ?月 ?(\d\d?) ?[日号]?/, '$2 month$1 ')
    .replace(/(\d\d?)[点时](?:(\d\d)分?)?/g, (_, hour: string, minute = '00') => `${hour}:${minute}`)
    .replace(
      /([上下])午 ?(\d\d?:\d\d(?::\d\d)?)/,
      (_, half, time) => ` ${time} ${half === '上' ? 'am' : 'pm'}`,
    )
    .replace(/(星期.|周.)/, ' $1 ')
    .replace(/ +/g, ' ')
    .trim();
}

/** Takes the time of day, the slot or the part of the day off the end of a `plainTime`. */
export function splitClock(whole: string): Split {
  const [, before, name] = /^(.*[\dmrhz])(?: | ?[([])([a-z]{3}[a-z_/]*)[)\]]?$/.exec(whole) ?? [];
  const zone = name === undefined ? undefined : zoneNamed(name);
  const text = zone === undefined ? whole : before;
  const split = splitSlot(text) ?? splitPoint(text) ?? splitPartOfDay(text);
  if (split === undefined) return { rest: text };

  const { clock } = split;
  const led = split.rest.replace(/[, ]+$/, '');
  if (clock && zone !== undefined) clock.zone ??= zone;
  if (clock && FROM.test(led)) return { rest: led.replace(FROM, ''), clock: { until: DAY, ...clock } };
  // "Do 14:00" is a Thursday, and "15.03.2027 do 14:00" is Polish for "by".
  const isDay = /^(.*\b(kw|w|week) ?\d+ )?do$/.test(led);
  return { rest: isDay ? led : led.replace(LEAD_IN, ''), clock };
}

function secondsOf(hour: string, minute = '0', second = '0', half?: string): number | undefined {
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const seconds = hours * 3600 + Number(minute) * 60 + Number(second);
  const exists = Number(minute) < 60 && Number(second) < 60 && seconds <= DAY && !(half && Number(hour) > 12);
  return exists ? seconds : undefined;
}

function splitPoint(text: string): Split | undefined {
  // After a whole date, 14.30 and 1430 can only be times.
  const match = POINT.exec(text.replace(/^(\d+[-/.]\d\d?[-/.]\d+ \d\d?)\.?(\d\d)$/, '$1:$2'));
  if (!match) return undefined;
  const [, hour, minute, second, dottedMinute, half, offset] = match;
  const rest = text.slice(0, match.index);
  const seconds = secondsOf(hour, minute ?? dottedMinute, second, half);
  // What is left of "08:00-05:00" after slots are read could be an offset from UTC, or a very long slot.
  const doubtful = /^ ?-/.test(offset) && !second && !/\dt\d/.test(text);
  if (seconds === undefined || doubtful) return { rest, clock: null };
  return { rest, clock: { seconds, zone: offset ? zoneNamed(offset.trim()) : undefined } };
}

function splitSlot(text: string): Split | undefined {
  const match = SLOT.exec(text);
  if (!match) return undefined;
  const [slot, hour, minute, suffix, lastHour, lastMinute, lastSuffix] = match;
  const rest = text.slice(0, match.index);
  // By themselves, 16-03 and 16.03-18.03 are dates.
  if (!/\d[:hu]/.test(slot) && !lastSuffix && !FULL_DATE.test(rest.replace(/,? [a-z]+$/, '')))
    return undefined;
  const [half, lastHalf] = [suffix, lastSuffix].map((word) => /^[ap]/.exec(word ?? '')?.[0]);
  const until = secondsOf(lastHour, lastMinute, '0', lastHalf);
  // In "2-4 pm" both are in the afternoon, but not in "10-2 pm".
  const alike = secondsOf(hour, minute, '0', half ?? lastHalf);
  const seconds = alike !== undefined && alike <= until! ? alike : secondsOf(hour, minute, '0', half);
  if (seconds === undefined || until === undefined) return { rest, clock: null };
  if (until >= seconds) return { rest, clock: { seconds, until } };
  const overnight = until === 0 || (seconds >= 16 * 3600 && until + DAY - seconds <= 16 * 3600);
  return overnight ? { rest, clock: { seconds, until: until + DAY } } : undefined;
}

function splitPartOfDay(text: string): Split | undefined {
  const [words, seconds, until] = PARTS_OF_DAY.find(([words]) => words.test(text)) ?? [];
  return words && { rest: text.replace(words, ''), clock: { seconds: seconds!, until } };
}
