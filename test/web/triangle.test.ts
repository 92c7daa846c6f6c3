import { expect, test } from 'vitest';
import { corePolygon } from '../../apps/web/features/sharing/triangle';

const corners = (limits) =>
  [...new Set(corePolygon(limits).map((parts) => parts.map((part) => +part.toFixed(6) + 0).join()))].sort();

test('the core is the part of the triangle in which nobody gets more than it adds', () => {
  expect(corners([0.5, 1, 1])).toEqual(['0,0,1', '0,1,0', '0.5,0,0.5', '0.5,0.5,0']);
  expect(corners([0.5, 0.3, 0.2])).toEqual(['0.5,0.3,0.2']);
  expect(corners([0.3, 0.3, 0.3])).toEqual([]);
});
