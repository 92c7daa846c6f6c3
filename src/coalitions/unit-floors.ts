import type { Carrier, Network, VehicleType } from '../network/network.js';
import type { Mask } from './mask.js';

/** For each terminal, the carriers that can bring a vehicle there. */
export function carriersAtTerminals(network: Network): Map<string, Mask> {
  const served = new Map(network.terminals.map(({ code }) => [code, 0]));
  network.carriers.forEach((carrier, bit) => {
    if (usableTypes(carrier).length === 0) return;
    for (const code of carrier.terminals) served.set(code, served.get(code)! | (1 << bit));
  });
  return served;
}

/**
 * For each order, the least that one unit can cost in any coalition: outsourcing, or its cheapest
 * path when every vehicle runs full and returns for free.
 */
export function unitFloors(network: Network): number[] {
  const index = new Map(network.terminals.map(({ code }, position) => [code, position]));
  const served = carriersAtTerminals(network);
  const rates = network.carriers.map((carrier) =>
    Math.min(...usableTypes(carrier).map((type) => type.costFactor / type.capacity)),
  );
  const cost = network.terminals.map(() => new Float64Array(index.size).fill(Infinity));
  for (const { from, to, fixedCost, unitCost } of network.lanes) {
    const drivers = served.get(from)! & served.get(to)!;
    if (drivers === 0) continue;
    const rate = rates.reduce(
      (least, own, bit) => (drivers & (1 << bit) ? Math.min(least, own) : least),
      Infinity,
    );
    cost[index.get(from)!][index.get(to)!] = unitCost + fixedCost * rate;
  }
  shortenPaths(cost);
  return network.orders.map(({ from, to, outsourceCost }) =>
    Math.min(outsourceCost, cost[index.get(from)!][index.get(to)!]),
  );
}

function usableTypes(carrier: Carrier): VehicleType[] {
  return carrier.vehicleTypes.filter((type) => type.count !== 0);
}

/** Floyd–Warshall, in place. */
function shortenPaths(cost: Float64Array[]): void {
  cost.forEach((onward, via) => {
    for (const row of cost) {
      const first = row[via];
      if (first === Infinity) continue;
      for (let to = 0; to < row.length; to++) {
        if (first + onward[to] < row[to]) row[to] = first + onward[to];
      }
    }
  });
}
