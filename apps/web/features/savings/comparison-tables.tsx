'use client';

import type { ReactNode } from 'react';
import { Table } from '@/kit';
import { useFormat } from '@/lib/format';
import { costParts, type Figures, type Savings } from './savings';

interface Measure {
  label: string;
  of: (figures: Figures) => number | null | undefined;
  show: (value: number) => string;
  showChange?: (value: number) => string;
  strong?: boolean;
}

export function CostTable({ savings }: { savings: Savings }): ReactNode {
  const show = useFormat().roundMoney;
  const parts = costParts(savings).map(({ key, label }): Measure => ({
    label,
    of: ({ costs }) => costs[key],
    show,
  }));
  return (
    <Comparison
      title="Cost"
      savings={savings}
      measures={[...parts, { label: 'Total', of: ({ costs }) => costs.total, show, strong: true }]}
    />
  );
}

export function RoadTable({ savings }: { savings: Savings }): ReactNode {
  const format = useFormat();
  const measures: Measure[] = [
    {
      label: 'Fill rate',
      of: (figures) => figures.fillRate,
      show: format.percent,
      showChange: (change) => `${format.number(100 * change, 1)} points`,
    },
    { label: 'Total distance', of: (figures) => figures.totalKm, show: format.distance },
    { label: 'Empty distance', of: (figures) => figures.emptyKm, show: format.distance },
    { label: 'CO₂', of: (figures) => figures.co2Kg, show: (kg) => `${format.number(kg, 0)} kg` },
    { label: 'Vehicles in use', of: (figures) => figures.vehicles, show: format.number },
    {
      label: 'Outsourced volume',
      of: (figures) => figures.outsourced,
      show: (volume) => format.number(volume, 1),
    },
  ];
  const known = measures.filter(({ of }) => of(savings.alone) != null || of(savings.together) != null);
  return known.length > 0 && <Comparison title="On the road" savings={savings} measures={known} />;
}

function Comparison({
  title,
  savings,
  measures,
}: {
  title: string;
  savings: Savings;
  measures: Measure[];
}): ReactNode {
  const value =
    (figures: Figures) =>
    ({ of, show }: Measure): string => {
      const figure = of(figures);
      return figure == null ? '–' : show(figure);
    };
  const change = ({ of, show, showChange = show }: Measure): string => {
    const [before, after] = [of(savings.alone), of(savings.together)];
    if (before == null || after == null || show(before) === show(after)) return '–';
    return `${after > before ? '+' : '−'}${showChange(Math.abs(after - before))}`;
  };
  const cell =
    (text: (measure: Measure) => string) =>
    (measure: Measure): ReactNode =>
      measure.strong ? <strong className="font-semibold">{text(measure)}</strong> : text(measure);
  return (
    <Table
      label={title}
      rows={measures}
      rowKey={({ label }) => label}
      columns={[
        { header: title, cell: cell(({ label }) => label) },
        { header: 'Alone', align: 'right', cell: cell(value(savings.alone)) },
        { header: 'Together', align: 'right', cell: cell(value(savings.together)) },
        { header: 'Change', align: 'right', cell: cell(change) },
      ]}
    />
  );
}
