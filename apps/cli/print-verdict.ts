import type { Allocation, Sharing, Split } from '../../src/sharing/sharing.js';
import { formatAmount } from './amounts.js';
import { printable } from './table.js';

/** The agreed rule's verdict, what is known where it is undecided, the way out, and the joint plan's gap. */
export function formatVerdict(sharing: Sharing): string {
  const { rule, allocations, stableAlternatives, jointGap } = sharing;
  const agreed = allocations[rule];
  const alternatives =
    stableAlternatives.length > 0 ? ` Stable instead: ${stableAlternatives.join(', ')}.` : '';
  return [
    `The agreed rule, ${rule}, ${describeVerdict(agreed)}${alternatives}`,
    ...(agreed.verdict === 'UNDECIDED' ? [describeClosest(agreed), offerProvenStable(sharing, agreed)] : []),
    jointGap > 0 &&
      `A better joint plan could save at most ${formatAmount(jointGap)} more. The verdict is about the plan found.`,
  ]
    .filter(Boolean)
    .join('\n');
}

function describeVerdict(allocation: Allocation): string {
  if (!allocation.shares) return 'has no answer here.';
  if (allocation.verdict === 'STABLE') return 'is STABLE: no group would do better on its own.';
  if (allocation.verdict === 'UNSTABLE') return 'is UNSTABLE: some members would do better on their own.';
  const gain = formatAmount(allocation.maxGain);
  return `is UNDECIDED: no group is known to do better on its own, and none of those solved could gain more than ${gain}.`;
}

function describeClosest({ closest }: Split): string {
  if (!closest) return '';
  const { members, margin, possibleGain } = closest;
  const risk =
    possibleGain > 0
      ? `With a better plan of its own, it could gain at most ${formatAmount(possibleGain)} by leaving.`
      : 'No plan of its own could make leaving pay.';
  return (
    `Closest to leaving is {${printable(members.join(', '))}}: on the best plans found, ` +
    `it is ${formatAmount(margin)} better off in the alliance. ${risk}`
  );
}

function offerProvenStable({ rule, players, estimated, allocations }: Sharing, agreed: Split): string {
  const { provenStable } = allocations;
  if (estimated || !provenStable.shares || provenStable.verdict === 'UNSTABLE') return '';
  if (provenStable.verdict !== 'STABLE') {
    const how = rule === 'provenStable' ? '' : ' with --rule provenStable';
    return `No split is proven stable yet. A longer run${how} may find one.`;
  }
  const changes = players.map((player) => Math.abs(provenStable.shares[player] - agreed.shares[player]));
  return `With --rule provenStable the split is proven stable, and no share moves by more than ${formatAmount(Math.max(...changes))}.`;
}
