import type { ReactNode } from 'react';
import { CarrierLabel } from '@/kit';
import { Marker } from './marker';

interface LegendProps {
  carriers: readonly string[];
  /** The carrier that the map singles out. */
  chosen: string | undefined;
  onChoose: (carrier: string | undefined) => void;
  children?: ReactNode;
}

/** Names the colours. Choosing a carrier singles it out, which also tells apart colours that look alike. */
export function Legend({ carriers, chosen, onChoose, children }: LegendProps): ReactNode {
  return (
    <div
      role="group"
      aria-label="Legend"
      className="flex flex-wrap items-center gap-x-1 gap-y-0.5 text-[13px]"
    >
      {carriers.map((carrier) => (
        <button
          key={carrier}
          type="button"
          title="Single out this carrier"
          aria-pressed={carrier === chosen}
          onClick={() => onChoose(carrier === chosen ? undefined : carrier)}
          className="min-h-7 rounded-md px-2 text-left hover:bg-subtle aria-pressed:bg-accent-soft"
        >
          <CarrierLabel carrier={carrier} />
        </button>
      ))}
      <LegendKey label="Shared terminal">
        <Marker colors={['var(--color-muted)', 'var(--color-line-strong)']} />
      </LegendKey>
      {children}
    </div>
  );
}

/** A symbol, drawn around (0, 0), and its meaning. */
export function LegendKey({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <span className="inline-flex items-center gap-1.5 px-2 text-muted">
      <svg aria-hidden viewBox="-10 -10 20 20" className="size-5 shrink-0">
        {children}
      </svg>
      {label}
    </span>
  );
}
