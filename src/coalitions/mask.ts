/** A coalition as a set of bits: bit k stands for the network's k-th carrier. 30 carriers fit. */
export type Mask = number;

export function wholeMask(carrierCount: number): Mask {
  return 2 ** carrierCount - 1;
}

export function maskOf(carriers: readonly string[], members: readonly string[]): Mask {
  return carriers.reduce((mask, code, bit) => (members.includes(code) ? mask | (1 << bit) : mask), 0);
}

export function membersOf(carriers: readonly string[], mask: Mask): string[] {
  return carriers.filter((_, bit) => mask & (1 << bit));
}

/** Each member as a coalition of its own. */
export function singlesOf(mask: Mask): Mask[] {
  const singles: Mask[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) singles.push(rest & -rest);
  return singles;
}

export function sizeOf(mask: Mask): number {
  return singlesOf(mask).length;
}

export function isProperSubset(part: Mask, whole: Mask): boolean {
  return part !== whole && (part & ~whole) === 0;
}

/** Smaller coalitions first, and those of one size in the order of their members. */
export function bySize(a: Mask, b: Mask): number {
  const firstDifference = (a ^ b) & -(a ^ b);
  return sizeOf(a) - sizeOf(b) || (b & firstDifference) - (a & firstDifference);
}
