/** Which orders a step takes out, and how soon it gives up putting them back. */
export interface Neighbourhood {
  mostRemoved: number;
  /** The parts of steps that empty related trips, a string of one vehicle's, and similar orders. The rest are random. */
  tripsShare: number;
  stringShare: number;
  similarShare: number;
  /** A step starts at the emptiest trip of this many orders. */
  seedDraws: number;
  /** The part of steps that put the larger orders back first. */
  bySizeShare: number;
  /** An order bears at least this part of a trip that it starts. */
  leastVehicleShare: number;
  /** An order that is still to be put back is expected to add this part of its cost on full vehicles. */
  expectedVehicleShare: number;
}

/** Large steps, which a long run needs to get out of a good plan. */
export const WIDE: Neighbourhood = {
  mostRemoved: 8,
  tripsShare: 0.3,
  stringShare: 0.35,
  similarShare: 0.2,
  seedDraws: 1,
  bySizeShare: 0.2,
  leastVehicleShare: 0.15,
  expectedVehicleShare: 0,
};

/** Small steps aimed at thin trips, which gain the most per second while a plan is still rough. */
export const NARROW: Neighbourhood = {
  mostRemoved: 5,
  tripsShare: 0.4,
  stringShare: 0.1,
  similarShare: 0.25,
  seedDraws: 3,
  bySizeShare: 0.6,
  leastVehicleShare: 0.35,
  expectedVehicleShare: 0.3,
};
