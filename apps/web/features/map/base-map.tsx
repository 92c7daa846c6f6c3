import { useQuery, keepPreviousData } from '@tanstack/react-query';
import type { ZoomTransform } from 'd3-zoom';
import type { ReactNode } from 'react';
import { loadOutlines } from './countries';
import type { Size } from './model';

/** Below this scale, about a continent across, coarse outlines look no worse than fine ones. */
const FINE_FROM_SCALE = 5;

/** Sea, land and borders. Until they have loaded, or if they cannot be, the map works without them. */
export function BaseMap({ transform, size }: { transform: ZoomTransform; size: Size }): ReactNode {
  const detail = transform.k < FINE_FROM_SCALE ? 'coarse' : 'fine';
  const { data: outlines } = useQuery({
    queryKey: ['outlines', detail],
    queryFn: () => loadOutlines(detail),
    staleTime: 'static',
    structuralSharing: false,
    placeholderData: keepPreviousData,
  });
  if (!outlines) return null;

  const [left, top] = transform.invert([0, 0]);
  const [right, bottom] = transform.invert([size.width, size.height]);
  return (
    <g aria-hidden data-layer="countries">
      <rect {...size} fill="#e6edf4" />
      <g
        transform={transform.toString()}
        fill="#fcfcfb"
        stroke="#cdd3dd"
        strokeWidth={0.8 / transform.k}
        strokeLinejoin="round"
      >
        {outlines.map((outline, index) => {
          const [[x0, y0], [x1, y1]] = outline.bounds;
          return x1 > left && x0 < right && y1 > top && y0 < bottom && <path key={index} d={outline.path} />;
        })}
      </g>
    </g>
  );
}
