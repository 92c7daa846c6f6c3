import { expect, test } from 'vitest';
import {
  essentialCoalitions,
  sampleCoalitions,
  shareSavings,
  suspectCoalitions,
} from '../../src/sharing/index.js';
import { total } from './games.js';

const namesOf = (count) => Array.from({ length: count }, (_, i) => `C${i}`);
const sampled = (carriers, samples) => [
  ...essentialCoalitions(carriers),
  ...Array.from({ length: samples }, (_, sample) => sampleCoalitions(carriers, sample)).flat(),
];
const solved = (carriers, coalitions, costOf) => ({
  carriers,
  coalitions: coalitions.map((members) => ({ members, cost: costOf(members), lowerBound: costOf(members) })),
});

// An airport game, whose Shapley value is known for any size: stretch j is shared by all who need it.
const runway = (members) => 100 * (1 + Math.max(...members.map((member) => Number(member.slice(1)))));
const exactSavings = (i, count) => 100 * (i + 1) - total(namesOf(i + 1).map((_, j) => 100 / (count - j)));

test('sampled Shapley values add up, lie near the truth, and are never called stable', () => {
  const carriers = namesOf(12);
  const sharing = shareSavings(solved(carriers, sampled(carriers, 60), runway));
  const { shares, intervals, estimated } = sharing.allocations.shapley as any;
  expect([sharing.estimated, estimated]).toEqual([true, true]);
  expect(total(Object.values(shares))).toBeCloseTo(sharing.savings, 8);
  const covered = carriers.filter((code, i) => {
    const truth = exactSavings(i, 12);
    return intervals[code].min <= truth && truth <= intervals[code].max;
  });
  expect(covered.length).toBeGreaterThanOrEqual(10);
  for (const { min, max } of Object.values<any>(intervals)) expect(max - min).toBeLessThan(200);
  expect(Object.values(sharing.allocations).map(({ verdict }) => verdict)).not.toContain('STABLE');
  expect(sharing.core).toMatchObject({ proven: false, ranges: null });
  const { nucleolus, provenStable } = sharing.allocations;
  expect(provenStable).toEqual({ ...nucleolus, note: expect.stringContaining('sample') });
  expect(nucleolus).toMatchObject({ closest: { possibleGain: 0 } });
});

test('estimates do not depend on the order of the carriers', () => {
  const sharesFor = (carriers) =>
    shareSavings(solved(carriers, sampled(carriers, 3), runway)).allocations.shapley.shares;
  expect(sharesFor(namesOf(11).toReversed())).toEqual(sharesFor(namesOf(11)));
});

test('without two samples there is no Shapley estimate', () => {
  const carriers = namesOf(11);
  const { allocations } = shareSavings(solved(carriers, sampled(carriers, 1), runway));
  expect(allocations.shapley).toMatchObject({ shares: null, reason: expect.stringContaining('Too few') });
  expect(allocations.nucleolus).toMatchObject({ estimated: true, verdict: 'UNDECIDED' });
});

test('the search finds a blocking pair among 20 carriers that the samples missed', () => {
  const carriers = namesOf(20);
  const special = (members) => (members.includes('C4') && members.includes('C13') ? 150 : 0);
  const costOf = (members) => 1000 * members.length - 100 * (members.length - 1) - special(members);
  const coalitions = sampled(carriers, 4);
  expect(coalitions.map(String)).not.toContain('C4,C13');
  for (let round = 0; round < 3; round++) {
    const suspects = suspectCoalitions(solved(carriers, coalitions, costOf), 'equal', 10);
    expect(suspects.filter((suspect) => coalitions.map(String).includes(String(suspect)))).toEqual([]);
    coalitions.push(...suspects);
  }
  const { equal } = shareSavings(solved(carriers, coalitions, costOf)).allocations;
  expect(equal.blocking[0]).toEqual({ members: ['C4', 'C13'], gain: 45 });
});

test('30 carriers in two camps are advised to part', () => {
  const carriers = namesOf(30);
  const camps = [carriers.slice(0, 15), carriers.slice(15)];
  const costOf = (members) =>
    10 * members.length - (members.length === 15 ? 50 : members.length === 30 ? 60 : 0);
  const { partners } = shareSavings(solved(carriers, [...essentialCoalitions(carriers), ...camps], costOf));
  expect(partners.betterPartition).toEqual({
    groups: camps.map((members) => ({ members, savings: 50 })),
    savings: 100,
    gain: 40,
  });
});
