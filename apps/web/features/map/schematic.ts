import type { MapTerminal, PlacedTerminal, Point } from './model';

const RADIUS = 20;
/** Screens are wider than they are tall. */
const STRETCH = 1.4;
/** Empty places on the ring between one carrier's terminals and the next's. */
const GROUP_SPACING = 1.5;

/** Shared terminals in the middle, and each carrier's own together on a ring around them. */
export function schematicLayout(terminals: readonly MapTerminal[]): PlacedTerminal[] {
  const shared = terminals.filter((terminal) => terminal.carriers.length > 1);
  const groups = new Map<string | undefined, MapTerminal[]>();
  for (const terminal of terminals.filter(({ carriers }) => carriers.length <= 1)) {
    groups.set(terminal.carriers[0], [...(groups.get(terminal.carriers[0]) ?? []), terminal]);
  }

  const spacing = groups.size > 1 ? GROUP_SPACING : 0;
  const places = terminals.length - shared.length + groups.size * spacing;
  const placed: PlacedTerminal[] = [];
  let place = spacing / 2 + 0.5;
  for (const group of groups.values()) {
    for (const terminal of group) placed.push({ ...terminal, at: onRing(RADIUS, place++ / places) });
    place += spacing;
  }

  const innerRadius = shared.length === 1 ? 0 : RADIUS * Math.min(0.65, 0.2 + 0.05 * shared.length);
  shared.forEach((terminal, index) => {
    placed.push({ ...terminal, at: onRing(groups.size > 0 ? innerRadius : RADIUS, index / shared.length) });
  });
  return placed;
}

function onRing(radius: number, turns: number): Point {
  return [STRETCH * radius * Math.sin(2 * Math.PI * turns), -radius * Math.cos(2 * Math.PI * turns)];
}
