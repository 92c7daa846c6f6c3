import type { ReactNode } from 'react';
import type { ReductionFieldsFragment, StudyCostFieldsFragment } from '@/generated/graphql';
import { type Column, Notice } from '@/kit';
import { type Format, useFormat } from '@/lib/format';

/** The gap to which studies are solved, with room for rounding. */
const PROVEN_GAP = 1.01e-4;

export function areProven(costs: readonly StudyCostFieldsFragment[]): boolean {
  return costs.every(({ gap }) => gap <= PROVEN_GAP);
}

/** Where a difference would lie with exact plans. A range narrower than the solver's own tolerance is noise. */
export function rangeOf(
  { amount, low, high }: ReductionFieldsFragment,
  costs: readonly StudyCostFieldsFragment[],
): [low: number, high: number] {
  return areProven(costs) ? [amount, amount] : [low, high];
}

/** Goes under a headline figure, which must not look surer than it is. */
export function rangeHint([low, high]: [number, number], format: Format): string {
  return low === high ? '' : `; ${format.roundMoney(low)} to ${format.roundMoney(high)} with exact plans`;
}

export function costColumn<Point>(
  header: string,
  figure: (point: Point) => StudyCostFieldsFragment,
  format: Format,
): Column<Point> {
  return {
    header,
    align: 'right',
    cell: (point) => (
      <>
        {format.roundMoney(figure(point).cost)}{' '}
        <span className="text-xs text-muted max-sm:block sm:inline-block sm:w-20">
          gap {format.percent(figure(point).gap, 2)}
        </span>
      </>
    ),
  };
}

export function reductionColumns<Point>(
  header: string,
  figure: (point: Point) => ReductionFieldsFragment,
  range: (point: Point) => [number, number],
  format: Format,
): Column<Point>[] {
  return [
    {
      header,
      align: 'right',
      cell: (point) => <span className="font-medium">{format.roundMoney(figure(point).amount)}</span>,
    },
    {
      header: 'Of the cost',
      align: 'right',
      hideOnPhone: true,
      cell: (point) => format.percent(figure(point).rate),
    },
    {
      header: 'With exact plans',
      align: 'right',
      hideOnPhone: true,
      cell: (point) => [...new Set(range(point).map(format.roundMoney))].join(' to '),
    },
  ];
}

/** Says how far the figures can be trusted. */
export function ProofNote({ costs }: { costs: readonly StudyCostFieldsFragment[] }): ReactNode {
  const format = useFormat();
  const widest = Math.max(...costs.map(({ gap }) => gap));
  if (areProven(costs)) {
    return (
      <p className="text-[13px] text-muted">
        All costs are for the worst case, and proven to within {format.percent(1e-4, 2)}.
      </p>
    );
  }
  return (
    <Notice tone={widest > 0.05 ? 'warn' : 'info'} title="Time ran out before every figure was proven">
      Each cost is a safe ceiling for the worst case; the exact figure may be up to{' '}
      {format.percent(widest, 2)} lower. The shaded band shows where the difference would lie with exact
      plans; a longer time limit narrows it.
    </Notice>
  );
}
