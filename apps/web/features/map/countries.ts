import { geoPath } from 'd3-geo';
import type { Bounds } from './layout';
import { project, projection } from './projection';

export type Detail = 'coarse' | 'fine';

export interface Outline {
  path: string;
  bounds: Bounds;
}

type Countries = GeoJSON.FeatureCollection<GeoJSON.Polygon | GeoJSON.MultiPolygon>;

const ATLASES = {
  coarse: () => import('world-atlas/countries-110m.json'),
  fine: () => import('world-atlas/countries-50m.json'),
};

/** Natural Earth's countries, fetched from this server when first needed. Each island is an outline of its own. */
export async function loadOutlines(detail: Detail): Promise<Outline[]> {
  const [{ feature }, atlas] = await Promise.all([import('topojson-client'), ATLASES[detail]()]);
  const topology = atlas.default as unknown as Parameters<typeof feature>[0];
  const { features } = feature(topology, topology.objects.countries) as Countries;
  const path = geoPath(projection).digits(4);
  return features
    .flatMap(({ geometry }) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates))
    .map((coordinates) => {
      const polygon = { type: 'Polygon', coordinates } as const;
      let drawn: string | undefined;
      return {
        bounds: boundsOf(coordinates.flat()),
        // Most of the world never comes into view.
        get path() {
          return (drawn ??= path(polygon) ?? '');
        },
      };
    });
}

/** Mercator keeps the order of both coordinates, so two corners will do where d3 would project every point. */
function boundsOf(points: GeoJSON.Position[]): Bounds {
  const [lons, lats] = [0, 1].map((axis) => points.map((position) => position[axis]));
  return [
    project({ lon: Math.min(...lons), lat: Math.max(...lats) }),
    project({ lon: Math.max(...lons), lat: Math.min(...lats) }),
  ];
}
