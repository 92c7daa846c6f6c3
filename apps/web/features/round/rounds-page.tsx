'use client';

import { CalendarRange, Pencil, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RoundSort } from '@/generated/graphql';
import { Button, DataTable, DeleteButton, Empty, IconButton, Page, TextLink, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance } from '@/lib/scope';
import { useOpened } from '@/lib/use-opened';
import { type EditedRound, RoundDialog } from './round-dialog';
import { RoundStateBadge } from './round-state';

const RoundsQuery = graphql(`
  query RoundList(
    $id: ID!
    $first: Int
    $offset: Int
    $search: String
    $sortBy: RoundSort
    $descending: Boolean
  ) {
    alliance(id: $id) {
      rounds(first: $first, offset: $offset, search: $search, sortBy: $sortBy, descending: $descending) {
        totalCount
        nodes {
          id
          version
          name
          startDate
          state
          readiness {
            ready
            orderCount
          }
        }
      }
    }
  }
`);

const RoundDelete = graphql(`
  mutation RoundDelete($id: ID!) {
    roundDelete(input: { id: $id }) {
      errors {
        message
      }
    }
  }
`);

export function RoundsPage(): ReactNode {
  const { id: allianceId, isCoordinator } = useAlliance();
  const format = useFormat();
  const [opening, setOpening] = useOpened();
  const [edited, setEdited] = useState<EditedRound>();
  const table = useTableState<RoundSort>({ field: 'START_DATE', direction: 'DESC' });
  const query = useGraphQuery(RoundsQuery, { id: allianceId, ...table.variables }, { keepPrevious: true });
  const remove = useGraphMutation(RoundDelete);
  return (
    <Page
      title="Rounds"
      description="A round is one cycle’s business: orders come in, a plan is published, and the money is settled."
      actions={
        isCoordinator && (
          <Button variant="primary" icon={Plus} onClick={() => setOpening(true)}>
            Open a round
          </Button>
        )
      }
    >
      <DataTable
        label="Rounds"
        state={table}
        query={query}
        page={query.data?.alliance?.rounds}
        rowKey={(round) => round.id}
        searchHint="Search rounds"
        columns={[
          {
            header: 'Round',
            sort: 'NAME',
            cell: ({ id, name }) => <TextLink href={paths.round(allianceId, id)}>{name}</TextLink>,
          },
          { header: 'First day', sort: 'START_DATE', cell: ({ startDate }) => format.date(startDate) },
          { header: 'Stage', sort: 'STATE', cell: ({ state }) => <RoundStateBadge state={state} /> },
          {
            header: isCoordinator ? 'Orders' : 'Your orders',
            align: 'right',
            cell: ({ readiness }) =>
              format.number(readiness.reduce((sum, { orderCount }) => sum + orderCount, 0)),
          },
          isCoordinator && {
            header: 'Ready',
            align: 'right',
            hideOnPhone: true,
            cell: ({ readiness, state }) =>
              state === 'OPEN' && `${readiness.filter(({ ready }) => ready).length} of ${readiness.length}`,
          },
          isCoordinator && {
            header: 'Actions',
            hideHeader: true,
            align: 'right',
            cell: (round) =>
              round.state === 'OPEN' && (
                <>
                  <IconButton
                    label={`Change ${round.name}`}
                    icon={Pencil}
                    onClick={() => setEdited(round)}
                    className="align-middle"
                  />
                  <DeleteButton
                    what={round.name}
                    action={async () => (await remove({ id: round.id })).roundDelete}
                  >
                    Only a round without orders can be deleted.
                  </DeleteButton>
                </>
              ),
          },
        ]}
        empty={
          <Empty icon={CalendarRange} title="No rounds yet">
            {isCoordinator
              ? 'Open one, and carriers can enter their orders for it.'
              : 'You can enter orders as soon as the coordinator opens one.'}
          </Empty>
        }
      />
      {opening && isCoordinator && <RoundDialog onClose={() => setOpening(false)} />}
      {edited && <RoundDialog round={edited} onClose={() => setEdited(undefined)} />}
    </Page>
  );
}
