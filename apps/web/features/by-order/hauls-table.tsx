import type { ReactNode } from 'react';
import { DataTable, Empty, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import type { SourcesScope } from './sources-scope';

const HaulsQuery = graphql(`
  query PartnerHauls($runId: ID!, $basis: AllocationBasis, $carrierId: ID, $first: Int, $offset: Int) {
    run(id: $runId) {
      id
      allocation(basis: $basis) {
        savingSources(carrierId: $carrierId) {
          hauls(first: $first, offset: $offset) {
            totalCount
            nodes {
              fromName
              toName
              quantity
              ownQuantity
            }
          }
        }
      }
    }
  }
`);

export function HaulsTable(scope: SourcesScope): ReactNode {
  const [format, { freightUnit }] = [useFormat(), useAlliance()];
  const table = useTableState();
  const { first, offset } = table;
  const query = useGraphQuery(HaulsQuery, { ...scope, first, offset }, { keepPrevious: true });
  return (
    <div className="max-w-3xl">
      <DataTable
        label="Hauled for partners"
        state={table}
        query={query}
        page={query.data?.run?.allocation?.savingSources?.hauls}
        rowKey={(_, index) => index}
        empty={<Empty title="No partner’s freight rides on these vehicles" />}
        columns={[
          { header: 'Lane', cell: ({ fromName, toName }) => `${fromName} → ${toName}` },
          {
            header: `For partners (${freightUnit})`,
            align: 'right',
            cell: ({ quantity }) => format.number(quantity),
          },
          {
            header: `Own (${freightUnit})`,
            align: 'right',
            cell: ({ ownQuantity }) => format.number(ownQuantity),
          },
        ]}
      />
    </div>
  );
}
