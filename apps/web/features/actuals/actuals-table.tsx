import { type ReactNode, useState } from 'react';
import type { ActualLinesQuery, ActualSort, VolumeStatus } from '@/generated/graphql';
import { CarrierLabel, DataTable, EditableNumber, Empty, SelectField, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { useAlliance, useRound } from '@/lib/scope';
import { VOLUME_STATUS, VolumeStatusBadge } from './volume-status';

const LinesQuery = graphql(`
  query ActualLines(
    $roundId: ID!
    $carrierId: ID
    $status: VolumeStatus
    $first: Int
    $offset: Int
    $search: String
    $sortBy: ActualSort
    $descending: Boolean
  ) {
    round(id: $roundId) {
      id
      actuals(
        carrierId: $carrierId
        status: $status
        first: $first
        offset: $offset
        search: $search
        sortBy: $sortBy
        descending: $descending
      ) {
        totalCount
        nodes {
          carrier {
            id
            name
          }
          ref
          fromName
          toName
          plannedVolume
          deviation
          volume
          status
          version
        }
      }
    }
  }
`);

const SaveActual = graphql(`
  mutation SaveActual($input: ActualsSaveInput!) {
    actualsSave(input: $input) {
      errors {
        field
        message
      }
    }
  }
`);

type Line = NonNullable<ActualLinesQuery['round']>['actuals']['nodes'][number];

interface ActualsTableProps {
  carrierId: string | null;
  carrierFilter: ReactNode;
  frozen: boolean;
}

export function ActualsTable({ carrierId, carrierFilter, frozen }: ActualsTableProps): ReactNode {
  const { isCoordinator, freightUnit } = useAlliance();
  const roundId = useRound().id;
  const format = useFormat();
  const [status, setStatus] = useState<VolumeStatus | ''>('');
  const table = useTableState<ActualSort>({ field: 'REF', direction: 'ASC' }, [carrierId, status]);
  const query = useGraphQuery(
    LinesQuery,
    { roundId, carrierId, status: status || null, ...table.variables },
    { keepPrevious: true },
  );
  const saveActual = useGraphMutation(SaveActual);

  const save = ({ carrier, ref, version }: Line, volume: number | null): Promise<unknown> =>
    saveActual({ input: { roundId, carrierId: carrier.id, actuals: [{ ref, volume, version }] } }).then(
      (data) => data.actualsSave,
    );
  const planned = ({ plannedVolume, deviation }: Line): string =>
    (deviation > 0 ? [plannedVolume, plannedVolume + deviation] : [plannedVolume])
      .map((volume) => format.number(volume))
      .join('–');
  const statuses = Object.entries(VOLUME_STATUS).map(([value, { label }]) => ({
    value: value as VolumeStatus,
    label,
  }));

  return (
    <DataTable
      label="Actual volumes"
      state={table}
      query={query}
      page={query.data?.round?.actuals}
      rowKey={({ carrier, ref }) => `${carrier.id} ${ref}`}
      searchHint="Search orders"
      filters={
        <>
          {carrierFilter}
          <SelectField
            label="Status"
            hideLabel
            className="w-40"
            value={status}
            onChange={setStatus}
            options={[{ value: '', label: 'Any status' }, ...statuses]}
          />
        </>
      }
      empty={
        <Empty title={status ? 'No order has this status' : 'There are no orders in the published plan'} />
      }
      columns={[
        { header: 'Order', sort: 'REF', cell: ({ ref }) => ref },
        isCoordinator && {
          header: 'Carrier',
          hideOnPhone: true,
          cell: ({ carrier }) => <CarrierLabel carrier={carrier.id} name={carrier.name} />,
        },
        { header: 'From', sort: 'FROM', hideOnPhone: true, cell: ({ fromName }) => fromName },
        { header: 'To', sort: 'TO', hideOnPhone: true, cell: ({ toName }) => toName },
        { header: 'Planned', sort: 'PLANNED_VOLUME', align: 'right', cell: planned },
        {
          header: `Actual (${freightUnit})`,
          sort: 'VOLUME',
          align: 'right',
          cell: (line) => (
            <EditableNumber
              label={`Actual volume of order ${line.ref}`}
              hint="Enter 0 if the order was cancelled."
              unit={freightUnit}
              value={line.volume}
              display={
                line.volume == null ? (
                  frozen ? (
                    '–'
                  ) : (
                    <span className="text-accent">Enter</span>
                  )
                ) : (
                  format.number(line.volume, 3)
                )
              }
              readOnly={frozen}
              onSave={(volume) => save(line, volume)}
            />
          ),
        },
        { header: 'Status', sort: 'STATUS', cell: (line) => <VolumeStatusBadge status={line.status} /> },
      ]}
    />
  );
}
