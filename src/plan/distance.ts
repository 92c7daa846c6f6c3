import type { Lane, Terminal } from '../network/network.js';

/**
 * Exhaust CO₂ per vehicle-kilometre, loaded or empty. It is an assumption, not a measurement: a heavy diesel
 * truck that burns 33 litres per 100 km, at 2.7 kg per litre.
 */
export const CO2_KG_PER_KM = 0.9;

/** Roads are taken to be this much longer than the great circle, where a lane states no distance. */
const ROAD_FACTOR = 1.25;

const EARTH_RADIUS_KM = 6371;

type Place = { lat?: number | null; lon?: number | null };

/** Null if an end has no coordinates. */
export function greatCircleKm(from: Place, to: Place): number | null {
  if (from.lat == null || from.lon == null || to.lat == null || to.lon == null) return null;
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((to.lat - from.lat) * radians) / 2) ** 2 +
    Math.cos(from.lat * radians) *
      Math.cos(to.lat * radians) *
      Math.sin(((to.lon - from.lon) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** Null if the lane states no distance and an end has no coordinates. */
export function laneKm(lane: Lane, from: Terminal, to: Terminal): number | null {
  if (lane.distanceKm !== undefined) return lane.distanceKm;
  const straight = greatCircleKm(from, to);
  return straight === null ? null : straight * ROAD_FACTOR;
}
