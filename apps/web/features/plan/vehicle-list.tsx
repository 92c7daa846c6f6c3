'use client';

import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DutySort } from '@/generated/graphql';
import { Empty, Loaded, Pager, TextField, useTableState } from '@/kit';
import { useGraphQuery } from '@/lib/graphql';
import { DutiesQuery, dutyKey } from './duties';
import { usePlanFilters } from './filters';
import { usePlan } from './plan-scope';
import { VehicleCard } from './vehicle-card';

const SEARCH_HINT = 'Terminal, order or consignment';

export function VehicleList(): ReactNode {
  const filters = usePlanFilters();
  const table = useTableState<DutySort>({ field: 'CARRIER', direction: 'ASC' }, [filters]);
  const query = useGraphQuery(
    DutiesQuery,
    { runId: usePlan().runId, ...filters, ...table.variables },
    { keepPrevious: true },
  );
  return (
    <div className="space-y-3">
      <TextField
        type="search"
        label={SEARCH_HINT}
        hideLabel
        placeholder={SEARCH_HINT}
        maxLength={100}
        value={table.typed}
        onChange={table.type}
        className="w-full sm:w-64 print:hidden"
      />
      <Loaded query={query}>
        {({ run }) => {
          const page = run?.plan?.loadPlan?.duties;
          if (!page?.totalCount) return <NoVehicles filtered={Boolean(table.search ?? filters.terminal)} />;
          return (
            <>
              {page.nodes.map((duty) => (
                <VehicleCard key={dutyKey(duty)} duty={duty} />
              ))}
              <Pager state={table} page={page} shown={page.nodes.length} stale={query.isPlaceholderData} />
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

export function NoVehicles({ filtered }: { filtered: boolean }): ReactNode {
  const { carrier } = usePlanFilters();
  if (filtered) return <Empty title="No vehicle matches">Try another terminal, or clear the search.</Empty>;
  return (
    <Empty title="No vehicles to drive" icon={Truck}>
      {carrier === null
        ? 'This plan outsources every order. The journeys say why.'
        : 'In this plan the orders travel on partners’ vehicles or are outsourced. Their journeys say which, and why.'}
    </Empty>
  );
}
