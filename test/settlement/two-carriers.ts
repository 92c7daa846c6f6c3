import { parseNetwork } from '../../src/network/parse.js';

/** North has freight from A to B, South from B to A; a round trip costs 200 and takes 10 units each way. */
export const network = parseNetwork({
  format: 1,
  periods: 2,
  terminals: [{ code: 'A' }, { code: 'B' }],
  lanes: [
    { from: 'A', to: 'B', fixedCost: 100, unitCost: 2 },
    { from: 'B', to: 'A', fixedCost: 100, unitCost: 2 },
  ],
  carriers: ['North', 'South'].map((code) => ({
    code,
    terminals: ['A', 'B'],
    vehicleTypes: [{ name: 'truck', capacity: 10 }],
  })),
  orders: [
    {
      ref: 'O1',
      carrier: 'North',
      from: 'A',
      to: 'B',
      ready: 1,
      due: 1,
      volume: 8,
      deviation: 2,
      outsourceCost: 50,
    },
    {
      ref: 'O1',
      carrier: 'South',
      from: 'B',
      to: 'A',
      ready: 2,
      due: 2,
      volume: 6,
      deviation: 2,
      outsourceCost: 20,
    },
  ],
  uncertainty: { budget: 2 },
});

const roundTrip = [
  { carrier: 'North', vehicleType: 'truck', from: 'A', to: 'B', period: 1, vehicles: 1 },
  { carrier: 'North', vehicleType: 'truck', from: 'B', to: 'A', period: 2, vehicles: 1 },
];

/** Alone, North drives and South buys in. Together, North brings South's freight back. */
export const schedules = [
  { members: ['North'], trips: roundTrip },
  { members: ['South'], trips: [] },
  { members: ['North', 'South'], trips: roundTrip },
];
