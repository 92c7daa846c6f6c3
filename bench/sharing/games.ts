import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

type Family = (players: number) => (members: number[]) => number;

function draws(seed: number): (least: number, most: number) => number {
  const random = mersenne(seed);
  return (least, most) => uniformInt(random, least * 100, most * 100) / 100;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Seeded cost functions, from the smooth to the thoroughly degenerate. */
export const FAMILIES: Record<string, Family> = {
  'economies of scale': (players) => {
    const draw = draws(1);
    const sizes = Array.from({ length: players }, () => draw(1e4, 1e6));
    return (members) => 10 * total(members.map((i) => sizes[i])) ** 0.85;
  },
  'random, empty core': () => {
    const draw = draws(2);
    return (members) => members.length * draw(700, 1000);
  },
  airport: () => (members) => 100 * (Math.max(...members) + 1),
  'pairs (all ties)': () => (members) => 10 * members.length - Math.floor(members.length / 2),
  'cents to billions': (players) => {
    const sizes = Array.from({ length: players }, (_, i) => 10 ** (-1 + (10 * i) / (players - 1)));
    return (members) => total(members.map((i) => sizes[i])) ** 0.97;
  },
};
