import { geoMercator } from 'd3-geo';
import type { Coordinates, Point } from './model';

/** The world is a square of this side in the map's own units. The projection is fixed; zooming only scales it. */
export const WORLD_SIZE = 1024;

/** Mercator's square ends here. */
const FURTHEST_LATITUDE = 85;

export const projection = geoMercator()
  .scale(WORLD_SIZE / (2 * Math.PI))
  .translate([0, 0]);

export function project({ lat, lon }: Coordinates): Point {
  return projection([lon, Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, lat))])!;
}

/** To four decimals, which is about ten metres. Nothing for a point beyond the edge of the world. */
export function unproject(point: Point): Coordinates | undefined {
  if (point.some((value) => Math.abs(value) > WORLD_SIZE / 2)) return undefined;
  const [lon, lat] = projection.invert!(point)!.map((degrees) => Number(degrees.toFixed(4)));
  return { lat, lon };
}
