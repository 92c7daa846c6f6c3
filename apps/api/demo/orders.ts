import type { Order } from '../../../src/network/index.js';

const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'] as const;
type Day = (typeof WEEK)[number];
type Row = [
  from: string,
  to: string,
  ready: Day,
  due: Day,
  pallets: number,
  surge: number,
  buyInPerPallet: number,
];

const NORTH: Row[] = [
  ['HAM', 'HAJ', 'Mon', 'Tue', 12, 3, 48],
  ['HAM', 'CGN', 'Mon', 'Wed', 14, 5, 92],
  ['HAM', 'LEJ', 'Mon', 'Wed', 10, 4, 86],
  ['BRE', 'KSF', 'Tue', 'Thu', 15, 4, 66],
  ['BRE', 'FRA', 'Tue', 'Fri', 11, 4, 94],
  ['HAJ', 'HAM', 'Thu', 'Fri', 16, 0, 48],
  ['KSF', 'BRE', 'Wed', 'Fri', 9, 2, 68],
  ['HAM', 'NUE', 'Wed', 'Fri', 4, 0, 118],
];

const WEST: Row[] = [
  ['CGN', 'HAJ', 'Mon', 'Tue', 16, 4, 70],
  ['CGN', 'BER', 'Mon', 'Wed', 12, 5, 112],
  ['DTM', 'HAM', 'Wed', 'Fri', 13, 4, 80],
  ['FRA', 'DTM', 'Mon', 'Wed', 14, 3, 58],
  ['FRA', 'LEJ', 'Wed', 'Fri', 10, 4, 84],
  ['KSF', 'CGN', 'Thu', 'Fri', 15, 0, 60],
  ['HAJ', 'DTM', 'Tue', 'Thu', 11, 3, 56],
  ['FRA', 'BRE', 'Tue', 'Tue', 2, 0, 135],
];

const EAST: Row[] = [
  ['BER', 'HAJ', 'Mon', 'Tue', 15, 4, 68],
  ['BER', 'DTM', 'Mon', 'Thu', 13, 5, 102],
  ['LEJ', 'BRE', 'Wed', 'Fri', 11, 4, 84],
  ['LEJ', 'CGN', 'Wed', 'Fri', 12, 3, 98],
  ['HAJ', 'BER', 'Tue', 'Thu', 14, 0, 68],
  ['KSF', 'LEJ', 'Thu', 'Fri', 13, 4, 64],
  ['LEJ', 'BER', 'Thu', 'Mon', 12, 3, 52],
  ['BER', 'KSF', 'Fri', 'Fri', 3, 0, 88],
];

export const DEMO_ORDERS: Order[] = Object.entries({ NORTH, WEST, EAST }).flatMap(([carrier, rows]) =>
  rows.map(([from, to, ready, due, volume, deviation, outsourceCost], index) => ({
    ref: `${carrier[0]}-${101 + index}`,
    carrier,
    from,
    to,
    ready: WEEK.indexOf(ready) + 1,
    due: WEEK.indexOf(due) + 1,
    volume,
    deviation,
    outsourceCost,
  })),
);
