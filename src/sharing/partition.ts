import { sum } from './exact/fraction.js';
import { GAME_LIMITS } from './game.js';
import type { Group, SavingsGame } from './savings-game.js';
import type { Partition } from './sharing.js';

/** The division into known coalitions that saves most, if it saves more than the whole. */
export function betterPartition(game: SavingsGame): Partition | null {
  const groups = game.size <= GAME_LIMITS.players ? bestPartition(game) : greedyPartition(game);
  const savings = savingsOf(groups);
  if (savings <= game.whole.savings + game.noise) return null;
  const { players } = game.source;
  const placeOf = ({ mask }: Group): number => players.indexOf(game.membersOf(mask)[0]);
  groups.sort((a, b) => placeOf(a) - placeOf(b));
  return {
    groups: groups.map((group) => ({
      members: game.membersOf(group.mask),
      savings: game.grid.amount(group.savings),
    })),
    savings: game.grid.amount(savings),
    gain: game.grid.amount(savings - game.whole.savings),
  };
}

/** Dynamic programming over subsets. Of equally good divisions it keeps the one with the larger first group. */
function bestPartition(game: SavingsGame): Group[] {
  const all = game.whole.mask;
  const own = Float64Array.from({ length: all + 1 }, (_, mask) =>
    Number(game.group(mask)?.savings ?? -Infinity),
  );
  const best = new Float64Array(all + 1).fill(-Infinity, 1);
  const first = new Int32Array(all + 1);
  for (let mask = 1; mask <= all; mask++) {
    const lowest = mask & -mask;
    for (let part = mask; part > 0; part = (part - 1) & mask) {
      if (part & lowest && own[part] + best[mask ^ part] > best[mask]) {
        best[mask] = own[part] + best[mask ^ part];
        first[mask] = part;
      }
    }
  }
  const groups: Group[] = [];
  for (let rest = all; rest > 0; rest ^= first[rest]) groups.push(game.group(first[rest])!);
  return groups;
}

/** Starts from each known coalition in turn and adds the best ones that still fit; single players always do. */
function greedyPartition(game: SavingsGame): Group[] {
  const ranked = game.groups.toSorted((a, b) => Number(b.savings - a.savings));
  const candidates = ranked.map((start) => {
    const groups = [start];
    let taken = start.mask;
    for (const group of ranked) {
      if (group.mask & taken) continue;
      groups.push(group);
      taken |= group.mask;
    }
    return groups;
  });
  return candidates.reduce((a, b) => (savingsOf(b) > savingsOf(a) ? b : a));
}

function savingsOf(groups: Group[]): bigint {
  return sum(groups.map((group) => group.savings));
}
