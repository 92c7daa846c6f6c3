/** A quantity this small, relative to the volume or capacity it belongs to, is rounding noise. */
export const DUST = 1e-8;

/** Drops the last digits of floating-point noise, so that 4.999999999999999 pallets read as 5. */
export function tidy(quantity: number): number {
  return Number(quantity.toPrecision(12));
}
