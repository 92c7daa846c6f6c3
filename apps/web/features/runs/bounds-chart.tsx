import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import { AXIS, ChartFrame, GRID, MARGIN, TOOLTIP } from '@/features/what-if/chart-frame';
import { useFormat } from '@/lib/format';
import { seriesColor } from '@/lib/palette';

interface Bound {
  seconds: number;
  cost: number;
  lowerBound: number;
}

const LINES = [
  { key: 'cost', label: 'Best plan', color: seriesColor(0), dashed: false },
  { key: 'lowerBound', label: 'Proven floor', color: seriesColor(5), dashed: true },
] as const;

/** The joint plan's cost and its floor closing in on each other, drawn on to `until` seconds. */
export function BoundsChart({ bounds, until }: { bounds: readonly Bound[]; until: number }): ReactNode {
  const format = useFormat();
  const last = bounds.at(-1)!;
  const points = [...bounds, { ...last, seconds: Math.max(until, last.seconds) }];
  // The first cost is that of outsourcing everything, which can dwarf all that follows.
  const top = Math.min(points[0].cost, 2 * last.cost - points[0].lowerBound);
  const scale = scaleLinear()
    .domain([0.95 * points[0].lowerBound, 1.02 * top])
    .nice(4);
  const seconds = (value: unknown): string => format.number(Number(value), 1);

  return (
    <ChartFrame title="Cost of the joint plan" across="Seconds into the run" legend={LINES}>
      <ComposedChart data={points} margin={MARGIN} aria-label="Cost of the joint plan over time">
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} type="number" dataKey="seconds" domain={[0, 'auto']} tickFormatter={seconds} />
        <YAxis
          {...AXIS}
          width="auto"
          axisLine={false}
          tickLine={false}
          domain={scale.domain()}
          ticks={scale.ticks(4)}
          allowDataOverflow
          tickFormatter={format.roundMoney}
        />
        <Tooltip
          {...TOOLTIP}
          labelFormatter={(value) => `After ${seconds(value)} s`}
          formatter={(value) => format.roundMoney(Number(value))}
        />
        <Area
          type="stepAfter"
          dataKey={({ lowerBound, cost }: Bound) => [lowerBound, cost]}
          fill={seriesColor(0)}
          fillOpacity={0.08}
          stroke="none"
          activeDot={false}
          tooltipType="none"
          isAnimationActive={false}
        />
        {LINES.map(({ key, label, color, dashed }) => (
          <Line
            key={key}
            type="stepAfter"
            name={label}
            dataKey={key}
            stroke={color}
            strokeWidth={2}
            strokeDasharray={dashed ? '5 4' : undefined}
            dot={false}
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
    </ChartFrame>
  );
}
