import { polygonHull } from 'd3-polygon';
import type { ReactNode } from 'react';
import { useCarriers } from '@/lib/scope';
import type { PlacedTerminal } from './model';

interface ServiceAreasProps {
  terminals: readonly PlacedTerminal[];
  carriers: readonly string[];
  /** The carrier whose area stands out, if any. */
  emphasis?: string;
}

/** A wash of each carrier's colour around the terminals that it serves. */
export function ServiceAreas({ terminals, carriers, emphasis }: ServiceAreasProps): ReactNode {
  const { color } = useCarriers();
  const even = carriers.length > 5 ? 0.08 : 0.16;
  return (
    <g aria-hidden data-layer="service-areas" strokeWidth={36} strokeLinejoin="round" strokeLinecap="round">
      {carriers.map((carrier) => {
        const points = terminals
          .filter((terminal) => terminal.carriers.includes(carrier))
          .map(({ at }) => at);
        if (points.length === 0) return null;
        return (
          <path
            key={carrier}
            d={`M${(polygonHull(points) ?? points).join('L')}Z`}
            fill={color(carrier)}
            stroke={color(carrier)}
            opacity={emphasis === undefined ? even : carrier === emphasis ? 0.26 : 0.06}
          />
        );
      })}
    </g>
  );
}
