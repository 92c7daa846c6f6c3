interface Place {
  name: string;
  lat?: number | null;
  lon?: number | null;
}

/** Puts terminals on a line along the longer side of their region, so that neighbours stay near each other. */
export function alongOneAxis<Terminal extends Place>(terminals: readonly Terminal[]): Terminal[] {
  const byName = terminals.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const placed = byName.filter(({ lat }) => lat != null);
  if (placed.length === 0) return byName;

  const spread = (degrees: number[]): number => Math.max(...degrees) - Math.min(...degrees);
  const width = spread(placed.map(({ lon }) => lon!)) * Math.cos((placed[0].lat! * Math.PI) / 180);
  const isWide = width > spread(placed.map(({ lat }) => lat!));
  placed.sort((a, b) => (isWide ? a.lon! - b.lon! : b.lat! - a.lat!));
  return [...placed, ...byName.filter(({ lat }) => lat == null)];
}
