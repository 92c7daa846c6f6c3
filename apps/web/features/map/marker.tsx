import type { ReactNode } from 'react';
import type { MapTerminal } from './model';

export function markerRadius({ carriers }: Pick<MapTerminal, 'carriers'>): number {
  return carriers.length > 1 ? 8 : 5;
}

/** A dot in its carrier's colour, hollow if it has none; a shared terminal is a ring of all its carriers' colours. */
export function Marker({ colors }: { colors: string[] }): ReactNode {
  const radius = markerRadius({ carriers: colors });
  if (colors.length === 0)
    return <circle r={radius - 1} fill="white" stroke="var(--color-muted)" strokeWidth={1.5} />;
  if (colors.length === 1) return <circle r={radius} fill={colors[0]} stroke="white" strokeWidth={1.5} />;
  return (
    <>
      <circle r={radius} fill="white" stroke="var(--color-ink)" strokeWidth={1.25} />
      {colors.map((color, index) => (
        <circle
          key={index}
          r={radius - 3}
          fill="none"
          stroke={color}
          strokeWidth={4}
          pathLength={colors.length}
          strokeDasharray={`1 ${colors.length - 1}`}
          transform={`rotate(${(360 * index) / colors.length - 90})`}
        />
      ))}
    </>
  );
}
