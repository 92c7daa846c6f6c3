// Okabe and Ito's colour-blind-safe set without its yellow, which is faint on white, then Paul Tol's muted set.
const COLORS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#332288',
  '#999933',
  '#882255',
  '#44aa99',
];

/** The colour of the nth series. Colours repeat after ten, so always show a name beside one. */
export function seriesColor(index: number): string {
  return index < 0 ? '#8a92a3' : COLORS[index % COLORS.length];
}
