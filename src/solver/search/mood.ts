import type { Random } from './random.js';

/** How one insertion weighs things. The search varies these, since no single weighing finds every good plan. */
export interface Mood {
  /** The part of a new trip's cost that this order should bear, in the hope that others will share it. */
  vehicleShare: number;
  /** The part of a full vehicle's cost per unit that is charged for using spare capacity. */
  spareShare: number;
  /** How much of the outsourcing price is charged for what does not fit on an arc. */
  shortfallShare: number;
  /** What it is thought to cost to push another order off an arc; Infinity if that is not allowed. */
  evictionCost: number;
  /** A path on which the order hires vehicles may be this many times as long as the shortest, at full-load prices. */
  stretch: number;
  /** Vehicles are hired only if spare capacity costs this much more than the cheapest lanes would. */
  hireAbove: number;
  /** Up to this much is added at random to the cost of each hire, so that near ties fall differently. */
  noise: number;
}

/** Takes costs as they are. With many orders it hires nothing, which makes it quick. */
export function plainMood(isSmall: boolean): Mood {
  return {
    vehicleShare: 1,
    spareShare: 0,
    shortfallShare: 1,
    evictionCost: Infinity,
    stretch: isSmall ? 3 : 1.9,
    hireAbove: isSmall ? 0 : Infinity,
    noise: 0,
  };
}

/** `tripCost` is that of a typical trip. */
export function randomMood(
  random: Random,
  isSmall: boolean,
  tripCost: number,
  leastVehicleShare: number,
): Mood {
  const mood = plainMood(isSmall);
  if (random.next() < 0.85) mood.vehicleShare = random.between(leastVehicleShare, 1);
  const ownPart = tripCost * mood.vehicleShare;
  if (random.next() < (isSmall ? 0.2 : 0.6)) mood.spareShare = random.between(0, 0.2);
  if (random.next() < 0.5) mood.evictionCost = ownPart * random.between(0, 0.5);
  mood.shortfallShare = random.between(0.1, 0.7);
  mood.stretch = random.next() < 0.02 ? Number.MAX_VALUE : random.between(1.1, mood.stretch);
  mood.hireAbove = ownPart * random.between(0, 0.8);
  mood.noise = ownPart * random.between(0, 0.6);
  return mood;
}
