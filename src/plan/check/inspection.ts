import type { Carrier, Lane, Network, Terminal, Trip, VehicleType } from '../../network/network.js';

const FAULTS_IN_MESSAGE = 20;

/** Linear programs are solved to about 1e-7, so figures that agree to this fraction count as equal. */
export const TOLERANCE = 1e-6;

/** A plan broke a rule of the model or misstated a figure. It must be neither stored nor shown. */
export class PlanCheckError extends Error {
  override readonly name = 'PlanCheckError';

  constructor(readonly faults: string[]) {
    const lines = faults.slice(0, FAULTS_IN_MESSAGE);
    if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`);
    super(['The plan failed its check:', ...lines].join('\n'));
  }
}

/** Names a combination of codes and numbers, both as a map key and in messages. */
export function label(...parts: (string | number)[]): string {
  return parts.map((part) => JSON.stringify(part)).join(' ');
}

export class Tally extends Map<string, number> {
  add(key: string, amount: number): void {
    this.set(key, this.of(key) + amount);
  }

  of(key: string): number {
    return this.get(key) ?? 0;
  }

  keysThatDifferFrom(other: Tally): string[] {
    return [...new Set([...this.keys(), ...other.keys()])].filter((key) => this.of(key) !== other.of(key));
  }
}

/** Looks things up in the network, and collects the faults found. */
export class Inspection {
  private readonly faults: string[] = [];
  private readonly lanes = new Map<string, Map<string, Lane>>();
  readonly terminals: Map<string, Terminal>;
  readonly carriers: Map<string, Carrier>;

  constructor(readonly network: Network) {
    this.terminals = new Map(network.terminals.map((terminal) => [terminal.code, terminal]));
    this.carriers = new Map(network.carriers.map((carrier) => [carrier.code, carrier]));
    for (const { code } of network.terminals) this.lanes.set(code, new Map());
    for (const lane of network.lanes) this.lanes.get(lane.from)?.set(lane.to, lane);
  }

  fault(message: string): void {
    this.faults.push(message);
  }

  conclude(): void {
    if (this.faults.length > 0) throw new PlanCheckError(this.faults);
  }

  /** Written so that NaN fails. */
  expectEqual(what: string, stated: number, found: number): void {
    if (!(Math.abs(stated - found) <= TOLERANCE * Math.abs(found)))
      this.fault(`${what} is stated as ${stated}, but is ${found}`);
  }

  lane({ from, to }: { from: string; to: string }): Lane | undefined {
    return this.lanes.get(from)?.get(to);
  }

  vehicleType({ carrier, vehicleType }: { carrier: string; vehicleType: string }): VehicleType | undefined {
    return this.carriers.get(carrier)?.vehicleTypes.find(({ name }) => name === vehicleType);
  }

  /** For a move whose lane is known to exist. */
  duration(move: { from: string; to: string }): number {
    return move.from === move.to ? 1 : this.lane(move)!.periods;
  }

  /** For a trip whose lane and vehicle type are known to exist. */
  tripCost(trip: Trip): number {
    const price =
      trip.from === trip.to ? this.terminals.get(trip.from)!.parkingCost : this.lane(trip)!.fixedCost;
    return price * this.vehicleType(trip)!.costFactor * trip.vehicles;
  }

  isPeriod(period: number): boolean {
    return Number.isInteger(period) && period >= 1 && period <= this.network.periods;
  }

  /** The period of the cycle at a time that counts on past the cycle's end. */
  periodAt(time: number): number {
    return time % this.network.periods || this.network.periods;
  }

  /** The first time, from `time` on, at which the cycle is in `period`. */
  nextTime(time: number, period: number): number {
    return period + this.network.periods * Math.ceil((time - period) / this.network.periods);
  }
}
