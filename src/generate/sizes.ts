export interface Dimensions {
  carriers: number;
  terminals: number;
  periods: number;
  orders: number;
}

/** The instance classes of Zhang, Huang and Wang (2024). */
export const PAPER_SIZES = {
  I1: { carriers: 2, terminals: 6, periods: 5, orders: 8 },
  I2: { carriers: 2, terminals: 12, periods: 5, orders: 16 },
  I3: { carriers: 2, terminals: 12, periods: 10, orders: 16 },
  I4: { carriers: 3, terminals: 12, periods: 5, orders: 16 },
  I5: { carriers: 3, terminals: 18, periods: 5, orders: 24 },
  I6: { carriers: 3, terminals: 18, periods: 10, orders: 24 },
} as const satisfies Record<string, Dimensions>;

export type PaperSize = keyof typeof PAPER_SIZES;
