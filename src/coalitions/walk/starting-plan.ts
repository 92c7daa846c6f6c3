import type { RoutedPlan } from '../../solver/model/routes.js';
import { isProperSubset, membersOf, sizeOf, type Mask } from '../mask.js';
import { recordOf, type Search } from '../search.js';
import type { PlanSource } from './visit.js';

export interface Start extends RoutedPlan {
  /** It was planned for these very members in an earlier search. */
  isEarlier?: boolean;
}

/**
 * The plan that a coalition's annealing starts from, with its routes on the coalition's own order numbers. A plan
 * without routes takes an LP, so where `canRoute` is false a neighbour's comes first.
 */
export async function startingPlan(
  search: Search,
  mask: Mask,
  plans: PlanSource,
  canRoute: boolean,
): Promise<Start> {
  const scheduleOf = async (of: Mask): Promise<RoutedPlan | undefined> => {
    const { solves, schedule } = recordOf(search, of);
    return solves > 0 ? (schedule ?? plans.stored(of)) : undefined;
  };
  const neighbour = nearestSolved(search, mask);
  const own = await scheduleOf(mask);
  if (own && (own.routes || canRoute || !neighbour)) return renumbered(search, mask, own);
  if (canRoute || !neighbour) {
    const members = membersOf(search.carriers, mask);
    const earlier = await plans.earlier(members);
    const isEarlier = earlier?.members.toSorted().join() === members.toSorted().join();
    if (earlier && (isEarlier || !neighbour)) return { trips: earlier.trips, isEarlier };
  }
  return renumbered(search, mask, (neighbour && (await scheduleOf(neighbour))) || { trips: [] });
}

/**
 * The solved coalition that differs in the fewest carriers, and then in the fewest orders. A larger one comes first,
 * as it is easier to thin a plan than to grow one. A single carrier and the whole alliance have no use for any.
 */
export function nearestSolved({ records, book, whole }: Search, mask: Mask): Mask | undefined {
  if (mask === whole || sizeOf(mask) === 1) return undefined;
  const solved = [...records.values()].filter((record) => record.solves > 0 && record.mask !== mask);
  const steps = solved.map(
    (other) => 2 * sizeOf(other.mask ^ mask) + Number(!isProperSubset(mask, other.mask)),
  );
  const fewest = Math.min(...steps);
  const apart = (other: Mask): number => Math.abs(book.carriableCount(other) - book.carriableCount(mask));
  return solved
    .filter((_, index) => steps[index] === fewest)
    .map((record) => record.mask)
    .sort((a, b) => apart(a) - apart(b) || a - b)[0];
}

function renumbered({ book }: Search, mask: Mask, { trips, routes }: RoutedPlan): RoutedPlan {
  const positions = new Map(book.entriesOf(mask).map(({ index }, position) => [index, position]));
  return {
    trips,
    routes: routes
      ?.filter(({ order }) => positions.has(order))
      .map((route) => ({ ...route, order: positions.get(route.order)! })),
  };
}
