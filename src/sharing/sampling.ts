import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

/** The coalitions to solve first: each carrier alone, the whole, and the whole without each carrier. */
export function essentialCoalitions(carriers: readonly string[]): string[][] {
  return distinct([
    ...carriers.map((carrier) => [carrier]),
    [...carriers],
    ...carriers.map((absent) => carriers.filter((carrier) => carrier !== absent)),
  ]);
}

/**
 * The coalitions of sample 0, 1, 2, … of the Shapley estimate, smallest first: those that form as the carriers
 * join in one random order, and in its reverse. The estimate needs two whole samples, and narrows with each further one.
 */
export function sampleCoalitions(carriers: readonly string[], sample: number): string[][] {
  const codes = carriers.toSorted();
  const orders = joiningOrders(codes.length, sample).map((order) => order.map((player) => codes[player]));
  return distinct(
    codes.flatMap((_, last) =>
      orders.map((order) => carriers.filter((carrier) => order.indexOf(carrier) <= last)),
    ),
  );
}

/** Seeded by the sample's number alone, so that a settlement finds the same samples as its run did. */
export function joiningOrders(players: number, sample: number): [number[], number[]] {
  const random = mersenne(sample + 1);
  const order: number[] = [];
  for (let player = 0; player < players; player++) order.splice(uniformInt(random, 0, player), 0, player);
  return [order, order.toReversed()];
}

function distinct(coalitions: string[][]): string[][] {
  const byKey = new Map(coalitions.map((members) => [JSON.stringify(members), members]));
  return [...byKey.values()].filter((members) => members.length > 0);
}
