import { describe, expect, test } from 'vitest';
import { allotSeconds, allotThreads } from '../../src/coalitions/allot.js';
import { membersOf, sizeOf } from '../../src/coalitions/mask.js';
import { Partitions } from '../../src/coalitions/partitions.js';
import { nextWave } from '../../src/coalitions/policy/next-wave.js';
import { outcomeOf } from '../../src/coalitions/record.js';
import { rosterOf } from '../../src/coalitions/roster.js';
import { learn, openSearch, type Search } from '../../src/coalitions/search.js';
import type { Wave } from '../../src/coalitions/task.js';
import { nearestSolved } from '../../src/coalitions/walk/starting-plan.js';
import { closestEarlier } from '../../src/coalitions/warm-starts.js';
import { sumOf } from '../../src/collections.js';
import { generateNetwork } from '../../src/generate/index.js';
import { largeAlliance, smallAlliance } from './networks.js';

/** A search of three carriers in which every coalition has been solved once, to these bounds. */
function searchWith(bounds: Record<number, [lowerBound: number, cost: number]>) {
  const records = Object.entries(bounds).map(([mask, [lowerBound, cost]]) =>
    outcomeOf(Number(mask), {
      cost,
      lowerBound,
      proven: cost === lowerBound,
      priced: true,
      solves: 1,
      seconds: 1,
    }),
  );
  return openSearch(smallAlliance(1), { gap: 1e-4, rule: 'shapley' }, records);
}

/** A search that has not begun, in which every carrier could drive its own orders. */
function freshSearch() {
  const network = smallAlliance(3);
  for (const carrier of network.carriers) carrier.terminals = ['H', 'A', 'B'];
  return openSearch(network, { gap: 1e-4, rule: 'nucleolus' });
}

const named = (search: Search, wave?: Wave) =>
  wave && [wave.stage, ...wave.tasks.map(({ mask }) => membersOf(search.carriers, mask).join('+'))];

const within = (secondsLeft: number, slots = 2) => ({ secondsLeft, slots });

const AFTER_OPENING = 3;
const ALONE = { 0b001: [100, 100], 0b010: [100, 100], 0b100: [100, 100] } as const;

describe('the waves of a small alliance', () => {
  test('open with the carriers alone, a first joint plan, and then the groups', () => {
    const search = freshSearch();
    expect([-1, 0, 1].map((previous) => named(search, nextWave(search, previous, within(60))))).toEqual([
      ['ALONE', 'C1', 'C2', 'C3'],
      ['JOINT', 'C1+C2+C3'],
      ['GROUPS', 'C1+C2', 'C1+C3', 'C2+C3'],
    ]);
  });

  test('then go to the group that keeps the verdict undecided, not to every unproven one', () => {
    const search = searchWith({
      ...ALONE,
      0b011: [120, 190],
      0b101: [189, 190],
      0b110: [189, 190],
      0b111: [240, 240],
    });
    const wave = nextWave(search, AFTER_OPENING, within(60))!;
    expect(named(search, wave)).toEqual(['VERDICT', 'C1+C2']);
    expect(wave.tasks[0].stopWhen!.lowerBoundAtLeast).toBeCloseTo(160, 1);
  });

  test('give the joint plan the time once no group is in question', () => {
    const search = searchWith({
      ...ALONE,
      0b011: [189, 190],
      0b101: [190, 190],
      0b110: [190, 190],
      0b111: [200, 240],
    });
    const wave = nextWave(search, AFTER_OPENING, within(60))!;
    expect(named(search, wave)).toEqual(['JOINT', 'C1+C2+C3']);
    expect(wave.seconds).toBeGreaterThan(50);
  });

  test('end when everything is proven, or the time is up', () => {
    const proven = searchWith({
      ...ALONE,
      0b011: [190, 190],
      0b101: [190, 190],
      0b110: [190, 190],
      0b111: [240, 240],
    });
    expect(nextWave(proven, -1, within(Infinity))).toBeUndefined();
    expect(nextWave(searchWith({}), -1, within(0))).toBeUndefined();
  });

  test('leave out a coalition whose solves keep failing', () => {
    const search = freshSearch();
    search.records.get(0b010)!.failures = 3;
    expect(named(search, nextWave(search, -1, within(60)))).toEqual(['ALONE', 'C1', 'C3']);
  });
});

describe('the waves of a large alliance', () => {
  const stopsOf = (wave: Wave, work = 'plan') =>
    wave.tasks.flatMap(({ stops = [] }) => stops).filter((stop) => stop.work === work);

  /** Every coalition but those left out has a plan that saves more the larger it is, 30% above its floor. */
  function surveyed(leftOut: number[] = [], network = largeAlliance(140)) {
    const search = openSearch(network, { gap: 1e-4, rule: 'nucleolus' });
    for (const [mask, record] of search.records) {
      const cost = record.cost * 0.95 ** sizeOf(mask);
      record.lowerBound = 0.7 * cost;
      if (!leftOut.includes(mask)) learn(search, outcomeOf(mask, { cost, solves: 1, priced: true }));
    }
    return search;
  }

  test('price the carriers alone and the whole, and then every group once, the largest first', () => {
    const search = openSearch(largeAlliance(140), { gap: 1e-4, rule: 'nucleolus' });
    const opening = nextWave(search, -1, within(60))!;
    expect(stopsOf(opening).map(({ mask }) => mask)).toEqual([1, 2, 4, 8, 15]);

    for (const { mask } of stopsOf(opening)) learn(search, outcomeOf(mask, { solves: 1, priced: true }));
    const groups = stopsOf(nextWave(search, opening.number, within(55))!).map(({ mask }) => mask);
    expect(groups.map(sizeOf)).toEqual([3, 3, 3, 3, 2, 2, 2, 2, 2, 2]);
    expect(new Set(groups).size).toBe(10);
  });

  test('polish nothing while a coalition is unpriced, however late it is', () => {
    for (const mask of [0b0100, 0b0110, 0b1111]) {
      for (const previous of [3, 7, 8, 9, 20]) {
        const { tasks } = nextWave(surveyed([mask]), previous, within(60))!;
        expect(tasks.flatMap(({ stops }) => stops)).toMatchObject([{ work: 'plan', mask }]);
      }
    }
  });

  test('give proof time to the groups that keep the verdict open, and not twice in vain', () => {
    const search = surveyed();
    for (const record of search.records.values()) if (record.mask !== 0b0111) record.lowerBound = record.cost;
    const verdict = nextWave(search, 4, within(60))!;
    expect([verdict.stage, ...verdict.tasks.map(({ mask }) => mask)]).toEqual(['VERDICT', 0b0111]);

    search.records.get(0b0111)!.floorSeconds = 100;
    expect(nextWave(search, 4, within(60))!.stage).toBe('JOINT');
  });

  test('file no two tasks under one coalition, and plan no more time than there is', () => {
    const pair = generateNetwork({ carriers: 2, terminals: 10, periods: 6, orders: 140 });
    for (const network of [largeAlliance(140), pair]) {
      for (const means of [within(5, 1), within(60), within(600, 16), within(20_000)]) {
        const { stage, seconds, tasks } = nextWave(surveyed([], network), 8, means)!;
        expect(stage).toBe('JOINT');
        expect(new Set(tasks.map(({ mask }) => mask)).size).toBe(tasks.length);
        expect(seconds).toBeLessThanOrEqual(Math.min(means.secondsLeft, 900));
        expect(sumOf(tasks, ({ weight }) => weight)).toBeLessThanOrEqual(means.slots * seconds * (1 + 1e-9));
      }
    }
  });

  test('derive a group from the nearest solved coalition, a larger one if there is a choice', () => {
    expect(nearestSolved(surveyed([0b0011, 0b1011]), 0b0011)).toBe(0b0111);
    expect([0b0001, 0b0010]).toContain(nearestSolved(surveyed([0b0011, 0b1011, 0b0111]), 0b0011));
    expect([0b0001, 0b1111].map((mask) => nearestSolved(surveyed(), mask))).toEqual([undefined, undefined]);
  });
});

test('a task gets its part of the wave, never more than is left, and spare cores', () => {
  const load = { secondsLeft: 12, unfinished: 6, waitingWeight: 60, promisedSeconds: 0, slots: 2 };
  expect(allotSeconds({ weight: 10, leastSeconds: 0 }, load)).toBe(4);
  expect(allotSeconds({ weight: 10, leastSeconds: 0 }, { ...load, promisedSeconds: 12 })).toBe(2);
  expect(allotSeconds({ weight: 5, leastSeconds: 3 }, load)).toBe(3);
  expect(allotSeconds({ weight: 10, leastSeconds: 99 }, load)).toBe(12);
  expect(allotSeconds({ weight: 1, leastSeconds: 0 }, { ...load, unfinished: 2 })).toBe(12);
  expect([allotThreads(load), allotThreads({ unfinished: 1, slots: 8 })]).toEqual([1, 8]);
});

test('the roster holds every coalition up to 10 carriers, and a bounded sample beyond', () => {
  const carriers = (count: number) => Array.from({ length: count }, (_, index) => `C${index}`);
  expect(rosterOf(carriers(10)).masks).toHaveLength(1023);
  for (const count of [11, 30]) {
    const { masks, required } = rosterOf(carriers(count));
    expect(masks.length).toBeLessThan(1300);
    expect([1, 2 ** (count - 1), 2 ** count - 1, 2 ** count - 2].every((mask) => required.has(mask))).toBe(
      true,
    );
  }
});

test('a coalition starts from its cheapest partition, and from the most similar earlier plan', () => {
  const costs = { 0b0001: 10, 0b0010: 10, 0b0100: 10, 0b1000: 10, 0b0110: 13, 0b0011: 15, 0b1100: 15 };
  const partitions = new Partitions(
    Object.entries(costs).map(([mask, cost]) => ({ mask: Number(mask), cost })),
  );
  expect(partitions.of(0b1111)[0].toSorted((a, b) => a - b)).toEqual([0b0011, 0b1100]);
  expect(partitions.of(0b0001)).toEqual([]);

  const earlier = [{ members: ['A'] }, { members: ['A', 'B'] }, { members: ['D'] }];
  expect(closestEarlier(['A', 'B', 'C'], earlier)).toBe(earlier[1]);
  expect(closestEarlier(['C'], earlier)).toBeUndefined();
});
