import type { PlacedTerminal, Point, Size } from './model';

export interface Label {
  code: string;
  text: string;
  /** The middle of the text. */
  at: Point;
}

interface Box {
  at: Point;
  halfWidth: number;
  halfHeight: number;
}

export const LABEL_FONT_SIZE = 12;
const LONGEST_LABEL = 22;
const SIDES: Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.8, -0.8],
  [-0.8, -0.8],
  [0.8, 0.8],
  [-0.8, 0.8],
];

/**
 * Puts each name on the first side of its marker where it covers no marker and no earlier name. `terminals` come
 * most important first; one with no free side goes without a label until the map is zoomed in.
 */
export function placeLabels(
  terminals: readonly PlacedTerminal[],
  radiusOf: (terminal: PlacedTerminal) => number,
  { width, height }: Size,
): Label[] {
  const inView = terminals.filter(({ at: [x, y] }) => x >= 0 && x <= width && y >= 0 && y <= height);
  const taken = inView.map((terminal): Box => {
    const radius = radiusOf(terminal);
    return { at: terminal.at, halfWidth: radius, halfHeight: radius };
  });
  const isFree = (box: Box): boolean =>
    Math.abs(box.at[0] - width / 2) + box.halfWidth <= width / 2 &&
    Math.abs(box.at[1] - height / 2) + box.halfHeight <= height / 2 &&
    !taken.some((other) => overlap(box, other));

  return inView.flatMap((terminal) => {
    const text = shorten(terminal.name);
    const [halfWidth, halfHeight] = [textWidth(text) / 2 + 1, LABEL_FONT_SIZE / 2 + 1];
    const clearance = radiusOf(terminal) + 3;
    const [x, y] = terminal.at;
    // Lines run toward the middle of the map, so the outer side is the clearer one.
    const outward = x < 0.45 * width ? -1 : 1;
    const box = SIDES.map(([right, down]): Box => ({
      at: [
        x + outward * (right * clearance + Math.sign(right) * halfWidth),
        y + down * clearance + Math.sign(down) * halfHeight,
      ],
      halfWidth,
      halfHeight,
    })).find(isFree);
    if (!box) return [];
    taken.push(box);
    return [{ code: terminal.code, text, at: box.at }];
  });
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.at[0] - b.at[0]) < a.halfWidth + b.halfWidth &&
    Math.abs(a.at[1] - b.at[1]) < a.halfHeight + b.halfHeight
  );
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
}

const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | undefined;

function textWidth(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = `600 ${LABEL_FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  }
  if (!widths.has(text)) widths.set(text, ruler.measureText(text).width);
  return widths.get(text)!;
}
