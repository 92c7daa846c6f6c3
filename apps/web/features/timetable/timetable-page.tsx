'use client';

import { X } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import type { DutySort } from '@/generated/graphql';
import { Button, Card, DataTable, Dialog, Empty, Pager, Section, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { JourneyDetails } from '../journeys/journey-details';
import { DutiesQuery, type Duty, dutyKey } from '../plan/duties';
import {
  CarrierFilter,
  FilterBar,
  setInAddress,
  TerminalFilter,
  usePlanFilters,
  VolumesFilter,
} from '../plan/filters';
import { usePlan, WithPlan } from '../plan/plan-scope';
import { VehicleCard } from '../plan/vehicle-card';
import { NoVehicles } from '../plan/vehicle-list';
import { OrderPicker } from './order-picker';
import { TimeSpaceDiagram } from './time-space-diagram';
import { StripAxis, VehicleStrip } from './vehicle-strip';

const FollowedOrderQuery = graphql(`
  query FollowedOrder($runId: ID!, $volumes: Volumes, $order: OrderKey!) {
    run(id: $runId) {
      id
      plan {
        loadPlan(volumes: $volumes) {
          journey(order: $order) {
            ...Journey
          }
        }
      }
    }
  }
`);

export function TimetablePage(): ReactNode {
  return (
    <WithPlan>
      <Timetable />
    </WithPlan>
  );
}

function Timetable(): ReactNode {
  const { runId, ownCode, carrierName } = usePlan();
  const format = useFormat();
  const filters = usePlanFilters();
  const search = useSearchParams();
  const order = { carrier: search.get('owner') ?? '', ref: search.get('order') ?? '' };
  const followed = useGraphQuery(
    FollowedOrderQuery,
    { runId, volumes: filters.volumes, order },
    { enabled: order.ref !== '' },
  );
  const journey = followed.data?.run?.plan?.loadPlan?.journey;

  const shown = journey ? { volumes: filters.volumes, carrying: order } : filters;
  const table = useTableState<DutySort>({ field: 'CARRIER', direction: 'ASC' }, [shown]);
  const query = useGraphQuery(
    DutiesQuery,
    { runId, ...shown, ...table.variables },
    { keepPrevious: true, enabled: !followed.isLoading },
  );
  const page = query.data?.run?.plan?.loadPlan?.duties;
  const [chosen, choose] = useState<Duty | null>(null);

  return (
    <>
      <Section
        title="Timetable"
        description="Each line is a trip, from one terminal to the next. Narrow it to a carrier or a terminal, or follow one order."
      >
        <FilterBar>
          <VolumesFilter />
          {!journey && (
            <>
              <CarrierFilter />
              <TerminalFilter />
            </>
          )}
          <OrderPicker />
        </FilterBar>
        {journey && (
          <Card className="space-y-1">
            <div className="flex items-center justify-between gap-3">
              <h3 className="font-semibold wrap-anywhere">Order {journey.ref}</h3>
              <Button size="sm" icon={X} onClick={() => setInAddress({ owner: null, order: null })}>
                Stop following
              </Button>
            </div>
            <JourneyDetails journey={journey} />
          </Card>
        )}
        {page && page.totalCount > table.first && (
          <div className="flex flex-wrap items-center justify-between gap-x-4">
            <p className="text-xs text-muted">
              The diagram shows {table.first} vehicles at a time: those of the table below.
            </p>
            <Pager state={table} page={page} shown={page.nodes.length} stale={query.isPlaceholderData} />
          </div>
        )}
        {page && <TimeSpaceDiagram duties={page.nodes} journey={journey} onChoose={choose} />}
      </Section>
      <Section
        title={journey ? `${ownCode === null ? 'The' : 'Your'} vehicles that carry it` : 'Vehicles'}
        description="Each block is a drive, with its destination, load and fill. Choose a vehicle to see its freight."
      >
        <DataTable
          label="Vehicles and their drives"
          state={table}
          query={query}
          page={page}
          rowKey={dutyKey}
          onRowClick={choose}
          empty={journey ? <Empty title="None" /> : <NoVehicles filtered={filters.terminal !== null} />}
          columns={[
            {
              header: 'Vehicle',
              sort: 'CARRIER',
              cell: ({ vehicle }) => (
                <div className="w-28 sm:w-44">
                  <p className="truncate">
                    <span className="font-medium">Vehicle {vehicle.number}</span>{' '}
                    <span className="text-xs text-muted">{vehicle.vehicleType}</span>
                  </p>
                  {ownCode === null && (
                    <p className="truncate text-xs text-muted">{carrierName(vehicle.carrier)}</p>
                  )}
                </div>
              ),
            },
            {
              header: 'Fill',
              sort: 'FILL',
              align: 'right',
              cell: ({ fillRate }) => (fillRate == null ? '–' : format.percent(fillRate, 0)),
            },
            { header: <StripAxis />, cell: (duty) => <VehicleStrip duty={duty} /> },
          ]}
        />
      </Section>
      {chosen && (
        <Dialog open wide onClose={() => choose(null)} title="Load plan">
          <VehicleCard duty={chosen} open />
        </Dialog>
      )}
    </>
  );
}
