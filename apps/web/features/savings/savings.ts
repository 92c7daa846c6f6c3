import type { PlanFiguresFragment } from '@/generated/graphql';
import { graphql } from '@/lib/graphql';

graphql(`
  fragment PlanFigures on PlanFigures {
    costs {
      vehicles
      handling
      outsourcing
      margin
      total
    }
    fillRate
    totalKm
    emptyKm
    co2Kg
    vehicles
    outsourced
  }
`);

export type Figures = PlanFiguresFragment;

export interface Savings {
  alone: Figures;
  together: Figures;
}

// One hue from dark to light, which tells the parts apart without colour vision and from carriers' colours.
const PARTS = [
  { key: 'vehicles', label: 'Vehicles', color: '#232f8a' },
  { key: 'handling', label: 'Handling', color: '#6475e0' },
  { key: 'outsourcing', label: 'Outsourcing', color: '#b4bdf3' },
  { key: 'margin', label: 'Safety margin', color: '#c3c9d4' },
] as const;

/** The parts of the cost. A margin is left out while it is no more than rounding. */
export function costParts({ alone, together }: Savings): (typeof PARTS)[number][] {
  const hasMargin = [alone, together].some(({ costs }) => costs.margin > costs.total * 1e-6);
  return PARTS.filter(({ key }) => key !== 'margin' || hasMargin);
}
