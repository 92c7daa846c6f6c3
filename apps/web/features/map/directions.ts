import type { PlacedTerminal, Point } from './model';

export const ARROW_KEYS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** The nearest terminal in a direction, favouring those straight ahead. */
export function neighbourToward(
  from: PlacedTerminal,
  [dx, dy]: Point,
  terminals: readonly PlacedTerminal[],
): PlacedTerminal | undefined {
  const detour = ({ at: [x, y] }: PlacedTerminal): number => {
    const ahead = (x - from.at[0]) * dx + (y - from.at[1]) * dy;
    const aside = Math.abs((x - from.at[0]) * dy - (y - from.at[1]) * dx);
    return ahead > 0 ? ahead + 2 * aside : Infinity;
  };
  return terminals.filter((terminal) => detour(terminal) < Infinity).sort((a, b) => detour(a) - detour(b))[0];
}
