/** A stretch of the cycle, in periods from its start. */
export interface Span {
  start: number;
  end: number;
}

/** Something that runs past the end of the cycle comes in again at its start: one span for each time it shows. */
export function spansOf(period: number, periods: number, cycleLength: number): Span[] {
  const spans: Span[] = [];
  for (let start = (period - 1) % cycleLength; start + periods > 0; start -= cycleLength) {
    spans.push({ start, end: start + periods });
  }
  return spans;
}

const ROUND_STEPS = [1, 2, 3, 4, 6, 8, 12, 24, 48, 96];

/** The periods to label so that labels of a given width do not collide. */
export function labelledPeriods(cycleLength: number, pixelsPerPeriod: number, labelPixels = 68): number[] {
  const step = ROUND_STEPS.find((periods) => periods * pixelsPerPeriod >= labelPixels) ?? cycleLength;
  return Array.from({ length: Math.ceil(cycleLength / step) }, (_, index) => index * step + 1);
}
