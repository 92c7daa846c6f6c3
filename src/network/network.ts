/** A validated network with every default filled in. Written as JSON, it is a network file again. */
export interface Network {
  format: 1;
  name?: string;
  /** Length T of the repeating cycle. Periods are numbered 1..T. */
  periods: number;
  terminals: Terminal[];
  lanes: Lane[];
  carriers: Carrier[];
  orders: Order[];
  uncertainty: Uncertainty;
}

export interface Terminal {
  code: string;
  name?: string;
  lat?: number;
  lon?: number;
  /** Per vehicle and period, before the vehicle type's cost factor. */
  parkingCost: number;
  /** Per unit of freight and period. */
  storageCost: number;
  /** Most vehicles, of all carriers together, whose trip may end here in one period. */
  dockLimit?: number;
}

/** One-way. There is at most one lane from one terminal to another. */
export interface Lane {
  from: string;
  to: string;
  periods: number;
  fixedCost: number;
  unitCost: number;
  /** Road distance, for reports only. */
  distanceKm?: number;
}

export interface VehicleType {
  name: string;
  capacity: number;
  /** Most vehicles in use at any instant, standing ones included. */
  count?: number;
  costFactor: number;
}

export interface Carrier {
  code: string;
  name?: string;
  /** The service area. */
  terminals: string[];
  vehicleTypes: VehicleType[];
}

export interface Order {
  /** Unique within its carrier only. */
  ref: string;
  carrier: string;
  from: string;
  to: string;
  ready: number;
  due: number;
  volume: number;
  deviation: number;
  outsourceCost: number;
}

export type Uncertainty = { budget: number } | { violationProbability: number };

/** Whole vehicles that leave in one period. Standing vehicles have `from` equal to `to`. */
export interface Trip {
  carrier: string;
  vehicleType: string;
  from: string;
  to: string;
  period: number;
  vehicles: number;
}
