import type { ReactElement, ReactNode } from 'react';
import { ResponsiveContainer } from 'recharts';

export const AXIS = {
  tick: { fontSize: 12, fill: 'var(--color-muted)' },
  stroke: 'var(--color-line-strong)',
};
export const GRID = { vertical: false, stroke: 'var(--color-line)' };
export const MARGIN = { top: 18, right: 20, bottom: 0, left: 0 };
export const TOOLTIP = {
  isAnimationActive: false,
  contentStyle: { fontSize: 13, borderRadius: 8, borderColor: 'var(--color-line)' },
  itemStyle: { color: 'var(--color-ink)', padding: 0 },
};

export interface LegendEntry {
  label: string;
  color: string;
  dashed?: boolean;
}

interface ChartFrameProps {
  title: string;
  /** What the horizontal axis measures. */
  across: string;
  legend?: readonly LegendEntry[];
  children: ReactElement;
}

export function ChartFrame({ title, across, legend = [], children }: ChartFrameProps): ReactNode {
  return (
    <figure className="min-w-0 rounded-lg border bg-surface p-3.5">
      <figcaption className="flex flex-wrap items-baseline gap-x-4 gap-y-1">
        <span className="mr-auto font-medium">{title}</span>
        {legend.map(({ label, color, dashed }) => (
          <span key={label} className="inline-flex items-center gap-1.5 text-xs text-muted">
            <span
              aria-hidden
              className="w-4 border-t-3"
              style={{ borderColor: color, borderStyle: dashed ? 'dotted' : 'solid' }}
            />
            {label}
          </span>
        ))}
      </figcaption>
      <ResponsiveContainer width="100%" height={250}>
        {children}
      </ResponsiveContainer>
      <p className="text-center text-xs text-muted">{across}</p>
    </figure>
  );
}
