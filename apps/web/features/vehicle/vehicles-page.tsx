'use client';

import { Plus, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VehicleTypeSort, VehicleTypeUpdateInput } from '@/generated/graphql';
import {
  Button,
  DataTable,
  DeleteButton,
  EditableNumber,
  EditableText,
  Empty,
  Page,
  useTableState,
} from '@/kit';
import { useFormat } from '@/lib/format';
import { useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import { useOpened } from '@/lib/use-opened';
import { DownloadMenu } from '../export/download-menu';
import { ImportButton } from '../import/import-button';
import { CARRIER_COLUMN, useCarrierChoice } from '../member/carrier-choice';
import { VehiclesQuery, VehicleTypeDelete, VehicleTypeUpdate } from './operations';
import { HINTS, VehicleDialog } from './vehicle-dialog';

export function VehiclesPage(): ReactNode {
  const alliance = useAlliance();
  const format = useFormat();
  const { carrier, chooser } = useCarrierChoice();
  const [adding, setAdding] = useOpened();
  const table = useTableState<VehicleTypeSort>(undefined, [carrier?.id]);
  const query = useGraphQuery(
    VehiclesQuery,
    { id: alliance.id, carrierId: carrier?.id, ...table.variables },
    { keepPrevious: true },
  );
  const update = useGraphMutation(VehicleTypeUpdate);
  const remove = useGraphMutation(VehicleTypeDelete);
  const save = async (
    { id, version }: VehicleTypeUpdateInput,
    change: Partial<VehicleTypeUpdateInput>,
  ): Promise<unknown> => (await update({ input: { id, version, ...change } })).vehicleTypeUpdate;

  return (
    <Page
      title="Vehicles"
      description={
        alliance.isCoordinator
          ? 'What each carrier can put into the plan. Carriers see only their own.'
          : 'What you can put into the plan. Only you and the coordinator see this.'
      }
      actions={
        <>
          <DownloadMenu kind="vehicles" carrierId={carrier?.id} />
          <ImportButton kind="VEHICLES" carrierId={carrier?.id} />
          <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
            Add vehicle type
          </Button>
        </>
      }
    >
      <DataTable
        label="Vehicle types"
        state={table}
        query={query}
        page={query.data?.alliance?.vehicleTypes}
        rowKey={(type) => type.id}
        searchHint={alliance.isCoordinator ? 'Search vehicle types' : undefined}
        filters={chooser}
        columns={[
          alliance.isCoordinator && CARRIER_COLUMN,
          {
            header: 'Type',
            sort: 'NAME',
            cell: (row) => (
              <EditableText
                label="Name of the type"
                value={row.name}
                required
                onSave={(name) => save(row, { name })}
              />
            ),
          },
          {
            header: 'Capacity',
            sort: 'CAPACITY',
            align: 'right',
            cell: (row) => (
              <EditableNumber
                label={`Capacity of ${row.name}`}
                unit={alliance.freightUnit}
                required
                value={row.capacity}
                display={format.quantity(row.capacity)}
                onSave={(capacity) => save(row, { capacity })}
              />
            ),
          },
          {
            header: 'Available',
            sort: 'COUNT',
            align: 'right',
            cell: (row) => (
              <EditableNumber
                label={`Number of ${row.name}`}
                hint={HINTS.count}
                whole
                value={row.count}
                display={row.count ?? 'No limit'}
                onSave={(count) => save(row, { count })}
              />
            ),
          },
          {
            header: 'Cost factor',
            sort: 'COST_FACTOR',
            align: 'right',
            cell: (row) => (
              <EditableNumber
                label={`Cost factor of ${row.name}`}
                hint={HINTS.costFactor}
                required
                value={row.costFactor}
                display={`× ${format.number(row.costFactor, 4)}`}
                onSave={(costFactor) => save(row, { costFactor })}
              />
            ),
          },
          {
            header: 'Actions',
            hideHeader: true,
            align: 'right',
            cell: ({ id, name }) => (
              <DeleteButton
                what={`vehicle type ${name}`}
                action={async () => (await remove({ id })).vehicleTypeDelete}
              >
                Later runs plan without it. Runs that have started keep it.
              </DeleteButton>
            ),
          },
        ]}
        empty={
          <Empty icon={Truck} title="No vehicles yet">
            Add each type once, such as “Semi-trailer”, with what it holds and how many there are. A carrier
            without vehicles can still bring orders for partners to drive.
          </Empty>
        }
      />
      {adding && <VehicleDialog carrierId={carrier?.id} onClose={() => setAdding(false)} />}
    </Page>
  );
}
