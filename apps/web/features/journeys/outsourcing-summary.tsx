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
      )}
    </Loaded>
  );
}
