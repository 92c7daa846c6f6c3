/** Three carriers' parts of the savings. They add up to 1. */
export type Parts = readonly number[];
export type Point = readonly [x: number, y: number];

export const SIDE = 400;
const HEIGHT = (SIDE * Math.sqrt(3)) / 2;

/** At corner k, carrier k takes everything. */
export const CORNERS: Parts[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The first carrier's corner is at the top, the second's bottom left and the third's bottom right. */
export function pointOf([top, , right]: Parts): Point {
  return [SIDE * (top / 2 + right), HEIGHT * (1 - top)];
}

/** The splits in which no carrier gets more than its limit, which is what it adds to the other two. */
export function corePolygon(limits: Parts): Parts[] {
  return limits.reduce((polygon, limit, carrier) => clip(polygon, carrier, limit), CORNERS);
}

function clip(polygon: Parts[], carrier: number, limit: number): Parts[] {
  // The slack keeps a core that is only a point or a line from being rounded away.
  const inside = (parts: Parts): boolean => parts[carrier] <= limit + 1e-9;
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const kept = inside(from) ? [from] : [];
    if (inside(from) === inside(to)) return kept;
    const along = (limit - from[carrier]) / (to[carrier] - from[carrier]);
    return [...kept, from.map((part, k) => part + along * (to[k] - part))];
  });
}

/** The two ends of the line across the triangle on which a carrier gets exactly this part. */
export function levelLine(carrier: number, part: number): Parts[] {
  return CORNERS.filter((_, k) => k !== carrier).map((corner) =>
    corner.map((all, k) => (k === carrier ? part : all * (1 - part))),
  );
}
