import type { MapTerminal, PlacedTerminal, Point } from './model';
import { project, WORLD_SIZE } from './projection';
import { schematicLayout } from './schematic';

export type Bounds = [topLeft: Point, bottomRight: Point];

export interface Layout {
  geographic: boolean;
  terminals: PlacedTerminal[];
  /** On a geographic map, how many terminals stand in a row below it for want of coordinates. */
  unlocated: number;
  bounds: Bounds;
}

/** A lone terminal is shown with a few hundred kilometres around it. */
const LONE_SPAN = WORLD_SIZE / 80;
const INHABITED_WORLD: Bounds = [project({ lat: 68, lon: -150 }), project({ lat: -48, lon: 178 })];
const UNLOCATED_PER_ROW = 8;

/** A geographic map if at least half of the terminals have coordinates, and a schematic otherwise. */
export function layOut(terminals: readonly MapTerminal[]): Layout {
  const located = terminals.flatMap((terminal) => {
    const { lat, lon } = terminal;
    return lat == null || lon == null ? [] : [{ ...terminal, at: project({ lat, lon }) }];
  });
  if (2 * located.length < terminals.length) {
    const placed = schematicLayout(terminals);
    return { geographic: false, terminals: placed, unlocated: 0, bounds: boundsOf(placed) };
  }

  const [[left, top], [right, bottom]] = boundsOf(located);
  const step = Math.max(right - left, bottom - top) / UNLOCATED_PER_ROW;
  const unlocated = terminals
    .filter(({ lat, lon }) => lat == null || lon == null)
    .map((terminal, index): PlacedTerminal => {
      const [column, row] = [index % UNLOCATED_PER_ROW, Math.floor(index / UNLOCATED_PER_ROW)];
      return { ...terminal, at: [left + column * step, bottom + (1 + row / 2) * step] };
    });
  const placed = [...located, ...unlocated];
  return { geographic: true, terminals: placed, unlocated: unlocated.length, bounds: boundsOf(placed) };
}

function boundsOf(terminals: PlacedTerminal[]): Bounds {
  if (terminals.length === 0) return INHABITED_WORLD;
  const [xs, ys] = [0, 1].map((axis) => terminals.map(({ at }) => at[axis]));
  const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const margin = left === right && top === bottom ? LONE_SPAN / 2 : 0;
  return [
    [left - margin, top - margin],
    [right + margin, bottom + margin],
  ];
}
