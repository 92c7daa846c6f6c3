/** The model written out plainly from its definition, sharing nothing with the solver but HiGHS. */
import { budgetOf } from '../../src/network/budget.js';
import { LinearProgram, loadHighs } from '../../src/solver/linear-program.js';

await loadHighs();

/** The volumes in every scenario in which exactly Γ orders surge. */
export function allScenarios(network) {
  const subsets = (items, size) =>
    size === 0
      ? [[]]
      : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
  return subsets(
    network.orders.filter((order) => order.deviation > 0),
    budgetOf(network),
  ).map((surging) =>
    network.orders.map((order) => order.volume + (surging.includes(order) ? order.deviation : 0)),
  );
}

/** The least worst-case cost over `scenarios`, as one MIP; with `trips`, that schedule's worst-case cost. */
export function costOverScenarios(network, scenarios, trips?) {
  const cycle = network.periods;
  const program = new LinearProgram({ mip_rel_gap: 1e-9 });
  const rows = new Map();
  const add = (key, column, weight, lower, upper) => {
    if (!rows.has(key)) rows.set(key, { lower, upper, terms: new Map() });
    const { terms } = rows.get(key);
    terms.set(column, (terms.get(column) ?? 0) + weight);
  };
  const terminal = (code) => network.terminals.find((candidate) => candidate.code === code);
  const worst = program.addColumn({ cost: 1 });

  for (const { code, terminals, vehicleTypes } of network.carriers) {
    const steps = [
      ...terminals.map((at) => ({ from: at, to: at, periods: 1, fixedCost: terminal(at).parkingCost })),
      ...network.lanes.filter((lane) => terminals.includes(lane.from) && terminals.includes(lane.to)),
    ];
    for (const { name, capacity, costFactor, count = Infinity } of vehicleTypes) {
      for (const { from, to, periods, fixedCost } of steps) {
        for (let period = 0; period < cycle; period++) {
          const same = (trip) =>
            [trip.carrier, trip.vehicleType, trip.from, trip.to, trip.period - 1].join() ===
            [code, name, from, to, period].join();
          const given = trips && (trips.find(same)?.vehicles ?? 0);
          const bounds = trips ? { lower: given, upper: given } : { upper: 40, integer: true };
          const vehicles = program.addColumn({ cost: fixedCost * costFactor, ...bounds });
          add(`balance ${code} ${name} ${from} ${period}`, vehicles, 1, 0, 0);
          add(`balance ${code} ${name} ${to} ${(period + periods) % cycle}`, vehicles, -1, 0, 0);
          for (let used = period; used < period + periods; used++)
            add(`count ${code} ${name} ${used % cycle}`, vehicles, 1, 0, count);
          if (from === to) continue;
          add(
            `dock ${to} ${(period + periods - 1) % cycle}`,
            vehicles,
            1,
            0,
            terminal(to).dockLimit ?? Infinity,
          );
          for (const s of scenarios.keys())
            add(`room ${s} ${from} ${to} ${period}`, vehicles, -capacity, -Infinity, 0);
        }
      }
    }
  }

  scenarios.forEach((volumes, s) => {
    add(`cost ${s}`, worst, -1, -Infinity, 0);
    network.orders.forEach((order, k) => {
      const window = ((order.due - order.ready + cycle) % cycle) + 1;
      const flow = (from, offset, to, periods, cost) => {
        const column = program.addColumn({});
        const supply = from === order.from && offset === 0 ? volumes[k] : 0;
        add(`cost ${s}`, column, cost, -Infinity, 0);
        add(`flow ${s} ${k} ${from} ${offset}`, column, 1, supply, supply);
        if (to !== order.to) add(`flow ${s} ${k} ${to} ${offset + periods}`, column, -1, 0, 0);
        return column;
      };
      flow(order.from, 0, order.to, 0, order.outsourceCost);
      for (let offset = 0; offset < window; offset++) {
        for (const { code, storageCost } of network.terminals)
          if (code !== order.to) flow(code, offset, code, 1, storageCost);
        for (const { from, to, periods, unitCost } of network.lanes) {
          if (from === order.to || offset + periods > window) continue;
          add(
            `room ${s} ${from} ${to} ${(order.ready - 1 + offset) % cycle}`,
            flow(from, offset, to, periods, unitCost),
            1,
            -Infinity,
            0,
          );
        }
      }
    });
  });

  try {
    for (const { lower, upper, terms } of rows.values()) program.addRow(lower, upper, terms);
    const outcome = program.solve();
    if (outcome !== 'optimal') throw new Error(`The oracle's program is ${outcome}.`);
    return program.objective();
  } finally {
    program.dispose();
  }
}
