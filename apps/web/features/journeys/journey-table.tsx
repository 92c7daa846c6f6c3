'use client';

import { ChartGantt } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { JourneySort, OutsourcingReasonKind } from '@/generated/graphql';
import { Badge, DataTable, Dialog, Empty, LinkButton, SelectField, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { TerminalFilter, usePlanFilters } from '../plan/filters';
import { Ends, PlanCarrier, usePlan } from '../plan/plan-scope';
import { type Journey, orderKey } from './journey';
import { JourneyDetails } from './journey-details';
import { REASONS } from './reasons';

const JourneysQuery = graphql(`
  query Journeys(
    $runId: ID!
    $volumes: Volumes
    $carrier: String
    $terminal: String
    $outsourced: Boolean
    $reason: OutsourcingReasonKind
    $first: Int
    $offset: Int
    $search: String
    $sortBy: JourneySort
    $descending: Boolean
  ) {
    run(id: $runId) {
      id
      plan {
        loadPlan(volumes: $volumes) {
          journeys(
            carrier: $carrier
            terminal: $terminal
            outsourced: $outsourced
            reason: $reason
            first: $first
            offset: $offset
            search: $search
            sortBy: $sortBy
            descending: $descending
          ) {
            totalCount
            nodes {
              ...Journey
            }
          }
        }
      }
    }
  }
`);

export type Outcome = 'ALL' | 'CARRIED' | 'OUTSOURCED' | OutsourcingReasonKind;

const OUTCOMES: { value: Outcome; label: string }[] = [
  { value: 'ALL', label: 'All orders' },
  { value: 'CARRIED', label: 'Carried in full' },
  { value: 'OUTSOURCED', label: 'Outsourced, for any reason' },
  ...Object.entries(REASONS).map(([kind, { label }]) => ({ value: kind as Outcome, label })),
];

export function JourneyTable({
  outcome,
  onOutcome,
}: {
  outcome: Outcome;
  onOutcome: (outcome: Outcome) => void;
}): ReactNode {
  const { runId, ownCode, carrierName, link } = usePlan();
  const format = useFormat();
  const filters = usePlanFilters();
  const table = useTableState<JourneySort>({ field: 'REF', direction: 'ASC' }, [filters, outcome]);
  const byOutcome = {
    outsourced: outcome === 'ALL' ? null : outcome !== 'CARRIED',
    reason: outcome in REASONS ? (outcome as OutsourcingReasonKind) : null,
  };
  const query = useGraphQuery(
    JourneysQuery,
    { runId, ...filters, ...byOutcome, ...table.variables },
    { keepPrevious: true },
  );
  const [chosen, choose] = useState<Journey | null>(null);

  function fate({ parts, reason }: Journey): ReactNode {
    const drivers = [...new Set(parts.flatMap(({ legs }) => legs.map((leg) => leg.carrier)))];
    return (
      <span className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
        {drivers.map(carrierName).join(', ')}
        {reason && (
          <Badge tone="warn">
            <span className="whitespace-normal">{REASONS[reason.kind].label}</span>
          </Badge>
        )}
        {!reason && parts.length === 0 && <span className="text-muted">Nothing to carry</span>}
      </span>
    );
  }

  return (
    <>
      <DataTable
        label="Orders"
        state={table}
        query={query}
        page={query.data?.run?.plan?.loadPlan?.journeys}
        searchHint="Order, terminal or consignment"
        filters={
          <>
            <SelectField
              label="Outcome"
              hideLabel
              className="w-56 max-sm:grow"
              value={outcome}
              onChange={onOutcome}
              options={OUTCOMES}
            />
            <TerminalFilter />
          </>
        }
        rowKey={orderKey}
        onRowClick={choose}
        empty={<Empty title="No such orders" />}
        columns={[
          {
            header: 'Order',
            sort: 'REF',
            cell: ({ ref }) => <span className="font-medium text-accent">{ref}</span>,
          },
          ownCode === null && {
            header: 'Of',
            sort: 'CARRIER',
            hideOnPhone: true,
            cell: ({ carrier }) => <PlanCarrier code={carrier} />,
          },
          { header: 'Route', sort: 'FROM', cell: ({ from, to }) => <Ends from={from} to={to} /> },
          {
            header: 'Ready',
            sort: 'READY',
            hideOnPhone: true,
            cell: ({ ready }) => <span className="whitespace-nowrap">{format.period(ready)}</span>,
          },
          {
            header: 'Volume',
            sort: 'VOLUME',
            align: 'right',
            hideOnPhone: true,
            cell: ({ volume }) => format.number(volume),
          },
          {
            header: 'Outsourced',
            sort: 'OUTSOURCED',
            align: 'right',
            hideOnPhone: true,
            cell: ({ outsourced }) => (outsourced > 0 ? format.number(outsourced) : '–'),
          },
          { header: 'Driven by, or why not', cell: fate },
        ]}
      />
      {chosen && (
        <Dialog open wide onClose={() => choose(null)} title={`Order ${chosen.ref}`}>
          <JourneyDetails journey={chosen} />
          {chosen.parts.length > 0 && (
            <LinkButton
              icon={ChartGantt}
              href={link('timetable', { volumes: filters.volumes, owner: chosen.carrier, order: chosen.ref })}
            >
              Show in the timetable
            </LinkButton>
          )}
        </Dialog>
      )}
    </>
  );
}
