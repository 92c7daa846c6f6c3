import { expect, test } from 'vitest';
import { formatVerdict } from '../../apps/cli/print-verdict.js';
import { shareSavings } from '../../src/sharing/index.js';
import { alliance } from '../sharing/bounded.js';

const even = { A: 100, B: 100, C: 100, AB: 180, AC: 180, BC: 180, ABC: 240 };
const linesFor = (changes, options?) =>
  formatVerdict(shareSavings(alliance({ ...even, ...changes }), options)).split('\n');

test('an undecided verdict names the closest group, offers the proven split and gives the joint gap apart', () => {
  expect(linesFor({ AB: [150, 180], ABC: [205, 240] })).toEqual([
    expect.stringMatching(/nucleolus, is UNDECIDED.* more than 10\.00\. Stable instead: provenStable\./),
    expect.stringMatching(/\{A, B\}.* 20\.00 better off.* at most 10\.00 by leaving/),
    expect.stringMatching(/--rule provenStable.* more than 10\.00/),
    expect.stringContaining('joint plan could save at most 35.00 more'),
  ]);
});

test('no proof is promised where there is none', () => {
  expect(linesFor({ AB: [130, 180] }).at(-1)).toMatch(/No split is proven stable yet.*--rule provenStable/);
  expect(linesFor({ AB: [130, 180] }, { rule: 'provenStable' }).at(-1)).not.toContain('--rule');
});

test('a stable split of a proven plan takes one line', () => {
  expect(linesFor({})).toEqual([expect.stringContaining('is STABLE')]);
});
