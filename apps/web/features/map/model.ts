export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Coordinates {
  lat: number;
  lon: number;
}

export interface MapTerminal {
  code: string;
  name: string;
  lat?: number | null;
  lon?: number | null;
  /** The codes of the carriers that serve it. With two or more, freight can change hands here. */
  carriers: string[];
}

/** A terminal with its position: in the map's own units, or in pixels once the view has been applied. */
export interface PlacedTerminal extends MapTerminal {
  at: Point;
}

/** What one carrier moves on one lane in a cycle. */
export interface MapFlow {
  carrier: string;
  from: string;
  to: string;
  quantity: number;
  vehicles: number;
}

export function withCarriers(
  terminals: readonly { code: string; name?: string | null; lat?: number | null; lon?: number | null }[],
  carriers: readonly { code: string; terminals: readonly string[] }[],
): MapTerminal[] {
  return terminals.map(({ code, name, lat, lon }) => ({
    code,
    name: name || code,
    lat,
    lon,
    carriers: carriers.filter((carrier) => carrier.terminals.includes(code)).map((carrier) => carrier.code),
  }));
}
