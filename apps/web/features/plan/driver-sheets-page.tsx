'use client';

import { Printer } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button, Loaded, Section, SelectField } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { DriverSheet } from './driver-sheet';
import { DutiesQuery, dutyKey } from './duties';
import { CarrierFilter, FilterBar, setInAddress, usePlanFilters, VolumesFilter } from './filters';
import { usePlan, WithPlan } from './plan-scope';
import { NoVehicles } from './vehicle-list';

const FleetSizeQuery = graphql(`
  query FleetSize($runId: ID!, $carrier: String) {
    run(id: $runId) {
      id
      plan {
        loadPlan {
          figures(carrier: $carrier) {
            vehicles
          }
        }
      }
    }
  }
`);

const SHEETS_AT_ONCE = 50;

export function DriverSheetsPage(): ReactNode {
  return (
    <WithPlan>
      <DriverSheets />
    </WithPlan>
  );
}

function DriverSheets(): ReactNode {
  const { runId } = usePlan();
  const { volumes, carrier } = usePlanFilters();
  // "7" is the seventh sheet alone, and "51-100" a batch.
  const range = useSearchParams()
    .get('vehicle')
    ?.match(/^([1-9]\d{0,5})(-\d+)?$/);
  const page = { offset: Number(range?.[1] ?? 1) - 1, first: range && !range[2] ? 1 : SHEETS_AT_ONCE };
  const query = useGraphQuery(DutiesQuery, { runId, volumes, carrier, ...page });
  return (
    <div className="space-y-4 print:space-y-0">
      <div className="print:hidden">
        <Section
          title="Driver sheets"
          description="Each vehicle starts on a new page, with what to load and unload at every stop."
          actions={
            <Button
              variant="primary"
              icon={Printer}
              disabled={!query.data?.run?.plan?.loadPlan?.duties.nodes.length}
              onClick={() => window.print()}
            >
              Print
            </Button>
          }
        >
          <FilterBar>
            <VolumesFilter />
            <CarrierFilter />
            <SheetChoice value={range?.[0] ?? ''} />
          </FilterBar>
        </Section>
      </div>
      <Loaded query={query}>
        {({ run }) => {
          const duties = run?.plan?.loadPlan?.duties.nodes ?? [];
          if (duties.length === 0) return <NoVehicles filtered={false} />;
          return duties.map((duty) => <DriverSheet key={dutyKey(duty)} duty={duty} />);
        }}
      </Loaded>
    </div>
  );
}

function SheetChoice({ value }: { value: string }): ReactNode {
  const { carrier } = usePlanFilters();
  const query = useGraphQuery(FleetSizeQuery, { runId: usePlan().runId, carrier });
  const count = query.data?.run?.plan?.loadPlan?.figures?.vehicles ?? 0;
  const batches = Array.from({ length: Math.ceil(count / SHEETS_AT_ONCE) }, (_, index) => {
    const [first, last] = [index * SHEETS_AT_ONCE + 1, Math.min(count, (index + 1) * SHEETS_AT_ONCE)];
    return {
      value: index === 0 ? '' : `${first}-${last}`,
      label: count > SHEETS_AT_ONCE ? `Sheets ${first} to ${last}` : 'All vehicles',
    };
  });
  // Within one carrier, the nth sheet is that of vehicle n.
  const singles = Array.from({ length: carrier ? count : 0 }, (_, index) => ({
    value: String(index + 1),
    label: `Vehicle ${index + 1}`,
  }));
  const options = [...batches, ...singles];
  if (options.length < 2) return null;
  return (
    <SelectField
      label="Sheets"
      hideLabel
      className="w-44 max-sm:grow"
      value={value}
      onChange={(vehicle) => setInAddress({ vehicle })}
      options={options}
    />
  );
}
