import { addTo } from '../collections.js';
import { periodsBetween } from '../network/cycle.js';
import type { Network, Order } from '../network/network.js';
import type { Routing } from '../solver/routing.js';
import { emptySlots, slotKey, type Hold, type Slot } from './holds.js';
import { compareParts, sortedBy } from './keys.js';
import type { Consignment, Vehicle } from './plan.js';
import { DUST, tidy } from './quantity.js';

interface Flow {
  order: Order;
  quantity: number;
  route: Slot[];
}

/** A part of a flow, and the holds it has been given so far. */
interface Piece {
  quantity: number;
  holds: Hold[];
}

/**
 * Puts routed freight on particular vehicles. Each carrier's room is kept for its own freight first. Within
 * that, freight stays on board if it can, else goes with its own carrier, else with the carrier that brought
 * it. Remaining ties go to the vehicle that comes first by carrier code and number.
 */
export function consign(network: Network, vehicles: Vehicle[], routing: Routing): Consignment[] {
  const slots = emptySlots(vehicles, network.periods);
  const flows = network.orders.flatMap((order, index) =>
    routing.orders[index].paths
      .filter((path) => path.quantity > routing.orders[index].volume * DUST)
      .map(({ quantity, legs }) => ({
        order,
        quantity,
        route: legs.map((leg) => slotOf(slots, slotKey(leg))),
      })),
  );
  for (const { order, quantity, route } of flows) {
    for (const slot of route) addTo(slot.waiting, order.carrier, quantity);
  }
  // Through freight chooses first, as it gains most from staying on board; then large before small, to split less.
  const consignments = sortedBy(flows, ({ route, quantity }) => [-route.length, -tidy(quantity)]).flatMap(
    (flow) => placeFlow(flow).map((piece) => toConsignment(flow.order, piece, network.periods)),
  );
  return sortedBy(consignments, ({ owner, ref, quantity }) => [owner, ref, -quantity]);
}

function slotOf(slots: Map<string, Slot>, key: string): Slot {
  const slot = slots.get(key);
  if (!slot) throw new Error(`Freight was routed on ${key}, where no vehicle drives.`);
  return slot;
}

function placeFlow(flow: Flow): Piece[] {
  let pieces: Piece[] = [{ quantity: flow.quantity, holds: [] }];
  for (let leg = 0; leg < flow.route.length; leg++)
    pieces = pieces.flatMap((piece) => placeOnNextLeg(piece, flow));
  return pieces;
}

function placeOnNextLeg({ quantity, holds }: Piece, flow: Flow): Piece[] {
  const owner = flow.order.carrier;
  const placed: Piece[] = [];
  for (let left = quantity; left > 0;) {
    const hold = bestHold({ quantity: left, holds }, flow);
    const room = roomFor(owner, hold);
    // What rounding has left over rides along. The plan check refuses anything more than that.
    const taken = room === 0 || left - room <= hold.capacity * DUST ? left : room;
    hold.free -= taken;
    addTo(hold.slot.free, hold.departure.carrier, -taken);
    addTo(hold.slot.waiting, owner, -taken);
    placed.push({ quantity: taken, holds: [...holds, hold] });
    left -= taken;
  }
  return placed;
}

/** A partner's vehicle offers only the room that the partner's own freight will not need. */
function roomFor(owner: string, { departure: { carrier }, slot, free, capacity }: Hold): number {
  const room =
    carrier === owner ? free : Math.min(free, slot.free.get(carrier)! - (slot.waiting.get(carrier) ?? 0));
  return room > capacity * DUST ? room : 0;
}

function bestHold({ quantity, holds }: Piece, { order, route }: Flow): Hold {
  const slot = route[holds.length];
  const previous = holds.at(-1);
  if (previous?.next?.slot === slot && roomFor(order.carrier, previous.next) > 0) return previous.next;

  let best: { hold: Hold; rank: number[] } | undefined;
  for (const hold of slot.holds) {
    const room = roomFor(order.carrier, hold);
    if (room === 0) continue;
    const fits = quantity - room <= hold.capacity * DUST;
    const rank = [
      hold.departure.carrier === order.carrier ? 0 : 1,
      hold.departure.carrier === previous?.departure.carrier ? 0 : 1,
      fits ? 0 : 1,
      -legsAboard(hold, route, holds.length),
      fits ? room : -room,
    ];
    if (!best || compareParts(rank, best.rank) < 0) best = { hold, rank };
  }
  return best?.hold ?? slot.holds.reduce((emptiest, hold) => (hold.free > emptiest.free ? hold : emptiest));
}

/** For how many legs of the route, from `first` on, this vehicle goes the freight's way. */
function legsAboard(start: Hold, route: Slot[], first: number): number {
  let legs = 0;
  for (let hold: Hold | undefined = start; hold && hold.slot === route[first + legs]; hold = hold.next)
    legs++;
  return legs;
}

function toConsignment(order: Order, { quantity, holds }: Piece, cycleLength: number): Consignment {
  const legs = holds.map((hold, index) => {
    const previous: Hold | undefined = holds[index - 1];
    const available = previous ? previous.departure.period + previous.departure.periods : order.ready;
    const wait = periodsBetween(available, hold.departure.period, cycleLength);
    return { ...hold.departure, wait, staysAboard: previous?.next === hold };
  });
  return { owner: order.carrier, ref: order.ref, quantity: tidy(quantity), legs };
}
