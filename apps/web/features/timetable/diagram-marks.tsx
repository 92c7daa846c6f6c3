'use client';

import type { ReactNode } from 'react';
import { countOf, useFormat } from '@/lib/format';
import type { Journey } from '../journeys/journey';
import { arrivalOf, type Duty } from '../plan/duties';
import { usePlan } from '../plan/plan-scope';
import { spansOf } from './time-axis';

export interface Scales {
  /** From periods since the start of the cycle. */
  x(time: number): number;
  y(terminal: string): number;
}

interface Move {
  from: string;
  to: string;
  period: number;
  periods: number;
}

function pathOf({ from, to, period, periods }: Move, { x, y }: Scales, cycleLength: number): string {
  return spansOf(period, periods, cycleLength)
    .map(({ start, end }) => `M${x(start)} ${y(from)}L${x(end)} ${y(to)}`)
    .join('');
}

/** The periods in which a vehicle stands between two of its drives. */
function standing({ loads }: Duty): Move[] {
  return loads.slice(1).map((next, index) => {
    const period = loads[index].period + loads[index].periods;
    return { from: next.from, to: next.from, period, periods: next.period - period };
  });
}

/** A vehicle's drives: thicker when fuller, dashed when empty. */
export function DutyLines({
  duty,
  scales,
  isFocused,
}: {
  duty: Duty;
  scales: Scales;
  isFocused: boolean;
}): ReactNode {
  const { periods, carrierColor, carrierName, terminalName } = usePlan();
  const format = useFormat();
  const { carrier, number } = duty.vehicle;
  return (
    <g stroke={carrierColor(carrier)} strokeLinecap="round">
      {isFocused && (
        <path
          d={standing(duty)
            .map((move) => pathOf(move, scales, periods))
            .join('')}
          strokeWidth={2}
        />
      )}
      {duty.loads.map((load) => {
        const d = pathOf(load, scales, periods);
        const isEmpty = load.quantity === 0;
        return (
          <g key={load.period}>
            <title>
              {`${carrierName(carrier)}, vehicle ${number}: ${terminalName(load.from)} ${format.period(load.period)} to ${terminalName(load.to)} by ${arrivalOf(load, format)}, ${isEmpty ? 'empty' : format.quantity(load.quantity)}`}
            </title>
            <path d={d} stroke="transparent" strokeWidth={9} />
            <path
              d={d}
              strokeWidth={isEmpty ? 1.25 : 1 + (2 * load.quantity) / load.capacity}
              strokeDasharray={isEmpty ? '3 5' : undefined}
            />
          </g>
        );
      })}
    </g>
  );
}

/** A diamond wherever one of these vehicles gives freight to a partner or takes it from one. */
export function HandoverMarks({ duties, scales }: { duties: readonly Duty[]; scales: Scales }): ReactNode {
  const { periods, terminalName } = usePlan();
  const marks = new Map<string, { terminal: string; time: number; consignments: Set<string> }>();
  const mark = (terminal: string, time: number, consignment: string): void => {
    const key = `${time} ${terminal}`;
    if (!marks.has(key)) marks.set(key, { terminal, time, consignments: new Set() });
    marks.get(key)!.consignments.add(consignment);
  };
  for (const load of duties.flatMap((duty) => duty.loads)) {
    for (const { consignment, receivedFrom, handedTo } of load.items) {
      if (receivedFrom) mark(load.from, load.period - 1, consignment);
      if (handedTo) mark(load.to, (load.period - 1 + load.periods) % periods || periods, consignment);
    }
  }
  return [...marks].map(([key, { terminal, time, consignments }]) => (
    <path
      key={key}
      d={`M${scales.x(time)} ${scales.y(terminal) - 5}l5 5-5 5-5-5z`}
      className="fill-surface stroke-ink"
      strokeWidth={1.25}
    >
      <title>{`${countOf(consignments.size, 'consignment')} handed over at ${terminalName(terminal)}`}</title>
    </path>
  ));
}

/** An order's way through time and space: its legs in their drivers' colours, and its waits dotted. */
export function JourneyLines({ journey, scales }: { journey: Journey; scales: Scales }): ReactNode {
  const { periods, carrierColor } = usePlan();
  return journey.parts.flatMap(({ consignment, legs }) =>
    legs.map((leg) => {
      const wait = {
        from: leg.from,
        to: leg.from,
        period: leg.period - leg.wait + periods,
        periods: leg.wait,
      };
      const d = pathOf(leg, scales, periods);
      return (
        <g key={`${consignment} ${leg.period}`} strokeLinecap="round" pointerEvents="none">
          <path
            d={pathOf(wait, scales, periods)}
            className="stroke-ink"
            strokeWidth={3}
            strokeDasharray="0 6"
          />
          <path d={d} className="stroke-ink" strokeWidth={7} />
          <path d={d} stroke={carrierColor(leg.carrier)} strokeWidth={4} />
        </g>
      );
    }),
  );
}
