import { parseNetwork } from '../../src/network/index.js';

const lane = (from: string, to: string) => ({ from, to, fixedCost: 50, unitCost: 1 });

/**
 * Small enough to solve by hand. A round trip costs 100 and carries 10 each way at 1 a unit; outsourcing costs 30.
 * WEST has 8 to move out and EAST has 8 to move back, so alone each drives one way empty.
 */
export const shuttle = parseNetwork({
  format: 1,
  periods: 2,
  terminals: [{ code: 'A' }, { code: 'B' }],
  lanes: [lane('A', 'B'), lane('B', 'A')],
  carriers: ['WEST', 'EAST'].map((code) => ({
    code,
    terminals: ['A', 'B'],
    vehicleTypes: [{ name: 'truck', capacity: 10 }],
  })),
  orders: [
    {
      ref: 'out',
      carrier: 'WEST',
      from: 'A',
      to: 'B',
      ready: 1,
      due: 1,
      volume: 8,
      deviation: 8,
      outsourceCost: 30,
    },
    {
      ref: 'back',
      carrier: 'EAST',
      from: 'B',
      to: 'A',
      ready: 2,
      due: 2,
      volume: 8,
      deviation: 8,
      outsourceCost: 30,
    },
  ],
  uncertainty: { budget: 2 },
});

export const roundTrip = (vehicles: number, carrier = 'WEST') => [
  { carrier, vehicleType: 'truck', from: 'A', to: 'B', period: 1, vehicles },
  { carrier, vehicleType: 'truck', from: 'B', to: 'A', period: 2, vehicles },
];
