'use client';

import type { ReactNode } from 'react';
import { Card } from '@/kit';
import { useFormat } from '@/lib/format';
import { costParts, type Savings } from './savings';

/** Both totals to one scale, split by kind of cost. */
export function CostBars({ savings }: { savings: Savings }): ReactNode {
  const format = useFormat();
  const parts = costParts(savings);
  const bars = [
    { name: 'Alone', ...savings.alone.costs },
    { name: 'Together', ...savings.together.costs },
  ];
  const longest = Math.max(...bars.map((bar) => bar.total));
  if (longest === 0) return null;
  return (
    <Card className="space-y-3">
      {bars.map((bar) => {
        const labels = parts.map(({ key, label }) => `${label} ${format.roundMoney(bar[key])}`);
        return (
          <div key={bar.name} className="grid grid-cols-[4.5rem_1fr] items-center gap-2">
            <span className="font-medium">{bar.name}</span>
            <div role="img" aria-label={`${bar.name}: ${labels.join(', ')}`} className="flex h-7">
              {parts.map(
                ({ key, color }, index) =>
                  bar[key] > 0 && (
                    <span
                      key={key}
                      title={labels[index]}
                      className="border-r border-surface"
                      style={{ width: `${(100 * bar[key]) / longest}%`, background: color }}
                    />
                  ),
              )}
            </div>
          </div>
        );
      })}
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted sm:pl-20">
        {parts.map(({ key, label, color }) => (
          <li key={key} className="flex items-center gap-1.5">
            <span aria-hidden className="size-2.5 rounded-xs" style={{ background: color }} />
            {label}
          </li>
        ))}
      </ul>
    </Card>
  );
}
