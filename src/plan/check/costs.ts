import type { Trip } from '../../network/network.js';
import type { Costs, LoadPlan } from '../plan.js';
import { orderLabel } from './freight.js';
import { label, type Inspection } from './inspection.js';

const KINDS = ['vehicles', 'carriage', 'storage', 'outsourcing'] as const;
type Bill = Record<(typeof KINDS)[number], number>;

const emptyBill = (): Bill => ({ vehicles: 0, carriage: 0, storage: 0, outsourcing: 0 });

/** Prices every trip, leg and wait again, and charges each to the carrier that pays it. */
export function checkCosts(inspection: Inspection, trips: Trip[], loadPlan: LoadPlan): void {
  const { carriers, orders } = inspection.network;
  const whole = emptyBill();
  const bills = new Map(carriers.map(({ code }) => [code, emptyBill()]));
  const charge = (carrier: string, kind: keyof Bill, amount: number): number => {
    bills.get(carrier)![kind] += amount;
    whole[kind] += amount;
    return amount;
  };

  for (const trip of trips) charge(trip.carrier, 'vehicles', inspection.tripCost(trip));
  orders.forEach((order, index) => {
    const outcome = loadPlan.orders[index];
    let cost = charge(order.carrier, 'outsourcing', outcome.outsourced * order.outsourceCost);
    for (const { quantity, legs } of outcome.consignments.map(
      (position) => loadPlan.consignments[position],
    )) {
      for (const leg of legs) {
        const storageCost = leg.from === order.to ? 0 : inspection.terminals.get(leg.from)!.storageCost;
        cost += charge(order.carrier, 'storage', quantity * leg.wait * storageCost);
        cost += charge(leg.carrier, 'carriage', quantity * inspection.lane(leg)!.unitCost);
      }
    }
    inspection.expectEqual(`the cost of ${orderLabel(order)}`, outcome.cost, cost);
  });

  compare(inspection, 'the plan', loadPlan.totals.costs, whole);
  if (label(...loadPlan.outlays.map(({ carrier }) => carrier)) !== label(...bills.keys())) {
    inspection.fault('the outlays are not those of the carriers, one each');
    return;
  }
  for (const { carrier, costs } of loadPlan.outlays)
    compare(inspection, label(carrier), costs, bills.get(carrier)!);
}

function compare(inspection: Inspection, payer: string, stated: Costs, bill: Bill): void {
  for (const kind of KINDS)
    inspection.expectEqual(`the cost of ${kind} for ${payer}`, stated[kind], bill[kind]);
  const handling = bill.carriage + bill.storage;
  inspection.expectEqual(`the cost of handling for ${payer}`, stated.handling, handling);
  inspection.expectEqual(
    `the total cost for ${payer}`,
    stated.total,
    bill.vehicles + handling + bill.outsourcing,
  );
}
