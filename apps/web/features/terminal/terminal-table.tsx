import { type ReactNode, useState } from 'react';
import type { TerminalSort } from '@/generated/graphql';
import { CheckboxField, DataTable, useTableState } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import { useTerminalColumns } from './terminal-columns';
import type { ServiceArea } from './use-service-area';

const TerminalsQuery = graphql(`
  query TerminalList(
    $id: ID!
    $carrierId: ID
    $first: Int
    $offset: Int
    $search: String
    $sortBy: TerminalSort
    $descending: Boolean
  ) {
    alliance(id: $id) {
      terminals(
        carrierId: $carrierId
        first: $first
        offset: $offset
        search: $search
        sortBy: $sortBy
        descending: $descending
      ) {
        totalCount
        nodes {
          ...TerminalRow
        }
      }
    }
  }
`);

export function TerminalTable({ area }: { area?: ServiceArea }): ReactNode {
  const alliance = useAlliance();
  const [onlyServed, setOnlyServed] = useState(false);
  const carrierId = onlyServed ? area?.carrier.id : undefined;
  const table = useTableState<TerminalSort>({ field: 'NAME', direction: 'ASC' }, [carrierId]);
  const query = useGraphQuery(
    TerminalsQuery,
    { id: alliance.id, carrierId, ...table.variables },
    { keepPrevious: true },
  );
  return (
    <DataTable
      label="Terminals"
      state={table}
      query={query}
      page={query.data?.alliance?.terminals}
      rowKey={(terminal) => terminal.id}
      searchHint="Search terminals"
      filters={
        area && (
          <CheckboxField
            label={`Only those of ${area.carrier.name}`}
            value={onlyServed}
            onChange={setOnlyServed}
            className="sm:ml-2"
          />
        )
      }
      columns={useTerminalColumns(area)}
    />
  );
}
