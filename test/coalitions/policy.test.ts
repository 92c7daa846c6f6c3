import { describe, expect, test } from 'vitest';
import { allotSeconds, allotThreads } from '../../src/coalitions/allot.js';
import { membersOf } from '../../src/coalitions/mask.js';
import { Partitions } from '../../src/coalitions/partitions.js';
import { rosterOf } from '../../src/coalitions/roster.js';
import { openSearch, type Search } from '../../src/coalitions/search.js';
import { closestEarlier } from '../../src/coalitions/warm-starts.js';
import { nextWave, type Wave } from '../../src/coalitions/waves.js';
import { smallAlliance } from './networks.js';

/** A search of three carriers in which every coalition has been solved once, to these bounds. */
function searchWith(bounds: Record<number, [lowerBound: number, cost: number]>) {
  const records = Object.entries(bounds).map(([mask, [lowerBound, cost]]) => ({
    mask: Number(mask),
    cost,
    lowerBound,
    proven: cost === lowerBound,
    solves: 1,
    failures: 0,
    seconds: 1,
  }));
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

const AFTER_OPENING = 2;
const ALONE = { 0b001: [100, 100], 0b010: [100, 100], 0b100: [100, 100] } as const;

describe('the waves', () => {
  test('open with the carriers alone, a first joint plan, and then the groups', () => {
    const search = freshSearch();
    expect([-1, 0, 1].map((previous) => named(search, nextWave(search, previous, 60)))).toEqual([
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
    const wave = nextWave(search, AFTER_OPENING, 60)!;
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
    const wave = nextWave(search, AFTER_OPENING, 60)!;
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
    expect(nextWave(proven, -1, Infinity)).toBeUndefined();
    expect(nextWave(searchWith({}), -1, 0)).toBeUndefined();
  });

  test('leave out a coalition whose solves keep failing', () => {
    const search = freshSearch();
    search.records.get(0b010)!.failures = 3;
    expect(named(search, nextWave(search, -1, 60))).toEqual(['ALONE', 'C1', 'C3']);
  });
});

test('a task gets its part of the wave, never more than is left, and spare cores', () => {
  const load = { secondsLeft: 12, unfinished: 6, unfinishedWeight: 60, slots: 2 };
  expect(allotSeconds({ weight: 10, leastSeconds: 0 }, load)).toBe(4);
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
