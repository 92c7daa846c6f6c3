import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '@/lib/format';
import { AXIS, ChartFrame, GRID, type LegendEntry, MARGIN, TOOLTIP } from './chart-frame';

export interface SweepAxis<Point> {
  label: string;
  value: (point: Point) => number;
  format: (value: number) => string;
  /** Where this run itself stands. */
  marked?: number;
}

interface Series<Point> extends LegendEntry {
  value: (point: Point) => number;
  /** Shaded around the line: where the figure would lie with exact solves. */
  range?: (point: Point) => [low: number, high: number];
}

interface SweepChartProps<Point> {
  title: string;
  points: readonly Point[];
  axis: SweepAxis<NoInfer<Point>>;
  series: readonly Series<NoInfer<Point>>[];
}

/** Amounts of money against a growing level of uncertainty. */
export function SweepChart<Point>({ title, points, axis, series }: SweepChartProps<Point>): ReactNode {
  const format = useFormat();
  return (
    <ChartFrame title={title} across={axis.label} legend={series.length > 1 ? series : []}>
      <ComposedChart data={points} margin={MARGIN} aria-label={title}>
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          type="number"
          dataKey={axis.value}
          domain={['dataMin', 'dataMax']}
          ticks={points.map(axis.value)}
          tickFormatter={axis.format}
        />
        <YAxis {...AXIS} width="auto" axisLine={false} tickLine={false} tickFormatter={format.roundMoney} />
        <Tooltip
          {...TOOLTIP}
          labelFormatter={(value) => `${axis.label}: ${axis.format(Number(value))}`}
          formatter={(value) => format.roundMoney(Number(value))}
        />
        <ReferenceLine y={0} stroke="var(--color-muted)" />
        {axis.marked !== undefined && (
          <ReferenceLine
            x={axis.marked}
            stroke="var(--color-muted)"
            strokeDasharray="3 3"
            label={{ value: 'This run', position: 'top', ...AXIS.tick }}
          />
        )}
        {series.map(
          ({ label, color, range }) =>
            range && (
              <Area
                key={label}
                dataKey={range}
                fill={color}
                fillOpacity={0.15}
                stroke="none"
                activeDot={false}
                tooltipType="none"
                isAnimationActive={false}
              />
            ),
        )}
        {series.map(({ label, color, dashed, value }) => (
          <Line
            key={label}
            name={label}
            dataKey={value}
            stroke={color}
            strokeWidth={2}
            strokeDasharray={dashed ? '5 4' : undefined}
            dot={{ r: 3, fill: color, strokeWidth: 0 }}
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
    </ChartFrame>
  );
}
