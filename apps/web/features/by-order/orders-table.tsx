import type { ReactNode } from 'react';
import { useCash } from '@/features/sharing/use-cash';
import type { OrderSavingSort, OrderWayFragment } from '@/generated/graphql';
import { DataTable, Empty, useTableState } from '@/kit';
import { type Format, useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import type { SourcesScope } from './sources-scope';

graphql(`
  fragment OrderWay on OrderWay {
    cost {
      ...Cash
    }
    outsourced
    ownVehicles
    partners
    via
  }
`);

const OrdersQuery = graphql(`
  query OrderSavings(
    $runId: ID!
    $basis: AllocationBasis
    $carrierId: ID
    $first: Int
    $offset: Int
    $search: String
    $sortBy: OrderSavingSort
    $descending: Boolean
  ) {
    run(id: $runId) {
      id
      allocation(basis: $basis) {
        savingSources(carrierId: $carrierId) {
          orders(first: $first, offset: $offset, search: $search, sortBy: $sortBy, descending: $descending) {
            totalCount
            nodes {
              ref
              fromName
              toName
              volume
              alone {
                ...OrderWay
              }
              together {
                ...OrderWay
              }
              saving {
                ...Cash
              }
            }
          }
        }
      }
    }
  }
`);

const inWords = new Intl.ListFormat('en-GB');

function describeWay({ outsourced, ownVehicles, partners, via }: OrderWayFragment, format: Format): string {
  const drivers = [...(ownVehicles ? ['Own vehicles'] : []), ...partners];
  if (drivers.length === 0) return outsourced > 0 ? 'Outsourced' : 'Nothing to move';
  const route = via.length > 0 ? `, via ${inWords.format(via)}` : '';
  const rest = outsourced > 0 ? `; ${format.quantity(outsourced)} outsourced` : '';
  return inWords.format(drivers) + route + rest;
}

export function OrdersTable(scope: SourcesScope): ReactNode {
  const [format, { cash }] = [useFormat(), useCash()];
  const table = useTableState<OrderSavingSort>({ field: 'SAVING', direction: 'DESC' });
  const query = useGraphQuery(OrdersQuery, { ...scope, ...table.variables }, { keepPrevious: true });
  const figures = { align: 'right', hideOnPhone: true } as const;
  return (
    <DataTable
      label="Order by order"
      state={table}
      query={query}
      page={query.data?.run?.allocation?.savingSources?.orders}
      rowKey={({ ref }) => ref}
      searchHint="Search orders and terminals"
      empty={<Empty title="No orders in this plan" />}
      columns={[
        {
          header: 'Order',
          sort: 'REF',
          cell: ({ ref, fromName, toName, volume, alone, together }) => (
            <>
              <p className="wrap-anywhere">
                <span className="font-medium">{ref}</span>{' '}
                <span className="whitespace-nowrap text-muted">{format.quantity(volume)}</span>
              </p>
              <p className="text-muted">
                {fromName} → {toName}
              </p>
              {/* A phone has no room for the four columns in between. */}
              {Object.entries({ Alone: alone, Together: together }).map(([label, way]) => (
                <p key={label} className="sm:hidden print:hidden">
                  {label} {cash(way.cost)}: {describeWay(way, format)}
                </p>
              ))}
            </>
          ),
        },
        { header: 'Goes alone by', hideOnPhone: true, cell: ({ alone }) => describeWay(alone, format) },
        {
          header: 'Goes together by',
          hideOnPhone: true,
          cell: ({ together }) => describeWay(together, format),
        },
        { ...figures, header: 'Alone', sort: 'ALONE', cell: ({ alone }) => cash(alone.cost) },
        { ...figures, header: 'Together', sort: 'TOGETHER', cell: ({ together }) => cash(together.cost) },
        { header: 'Saved', align: 'right', sort: 'SAVING', cell: ({ saving }) => cash(saving) },
      ]}
    />
  );
}
