'use client';

import type { ReactNode } from 'react';
import { Loaded, Notice, Table } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { usePlanFilters } from '../plan/filters';
import { usePlan } from '../plan/plan-scope';
import type { Outcome } from './journey-table';
import { REASONS } from './reasons';

const OutsourcingQuery = graphql(`
  query Outsourcing($runId: ID!, $volumes: Volumes, $carrier: String) {
    run(id: $runId) {
      id
      cost
      lowerBound
      plan {
        loadPlan(volumes: $volumes) {
          outsourcing(carrier: $carrier) {
            kind
            orders
            quantity
            cost
          }
        }
      }
    }
  }
`);

/** Outsourcing by reason. Choosing a reason narrows the list of orders to it. */
export function OutsourcingSummary({
  outcome,
  onOutcome,
}: {
  outcome: Outcome;
  onOutcome: (outcome: Outcome) => void;
}): ReactNode {
  const format = useFormat();
  const { volumes, carrier } = usePlanFilters();
  const query = useGraphQuery(
    OutsourcingQuery,
    { runId: usePlan().runId, volumes, carrier },
    { keepPrevious: true },
  );
  return (
    <Loaded query={query}>
      {({ run }) => (
        <>
          <Table
            label="Outsourcing by reason"
            rows={run?.plan?.loadPlan?.outsourcing ?? []}
            rowKey={({ kind }) => kind}
            selectedKey={outcome}
            onRowClick={({ kind }) => onOutcome(kind === outcome ? 'ALL' : kind)}
            empty={<Notice tone="good">Nothing is outsourced at these volumes.</Notice>}
            columns={[
              {
                header: 'Why it is outsourced',
                cell: ({ kind }) => <span className="font-medium">{REASONS[kind].label}</span>,
              },
              {
                header: 'What would help',
                hideOnPhone: true,
                cell: ({ kind }) => <span className="text-muted">{REASONS[kind].remedy}</span>,
              },
              { header: 'Orders', align: 'right', cell: ({ orders }) => format.number(orders) },
              { header: 'Volume', align: 'right', cell: ({ quantity }) => format.number(quantity) },
              { header: 'Cost', align: 'right', cell: ({ cost }) => format.roundMoney(cost) },
            ]}
          />
          <GapNote cost={run?.cost} lowerBound={run?.lowerBound} />
        </>
      )}
    </Loaded>
  );
}

const NOTABLE_GAP = 0.05;

/** Reasons describe the schedule as it is. Whoever can see that it is far from proven should know. */
function GapNote({ cost, lowerBound }: { cost?: number | null; lowerBound?: number | null }): ReactNode {
  const format = useFormat();
  const gap = cost && lowerBound != null ? (cost - lowerBound) / cost : 0;
  if (gap < NOTABLE_GAP) return null;
  return (
    <p className="text-[13px] text-muted">
      These reasons hold for this schedule. The run ended before it could rule out one that costs up to{' '}
      {format.percent(gap, 0)} less, so a longer run may carry more.
    </p>
  );
}
