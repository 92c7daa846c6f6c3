import type { ReactNode } from 'react';
import { CarrierLabel, DataTable, DeleteButton, Section, useTableState } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';

const InvitationsQuery = graphql(`
  query OpenInvitations($id: ID!, $first: Int, $offset: Int) {
    alliance(id: $id) {
      invitations(status: PENDING, first: $first, offset: $offset) {
        totalCount
        nodes {
          id
          email
          expiresAt
          carrier {
            id
            name
          }
        }
      }
    }
  }
`);

const InvitationRevoke = graphql(`
  mutation InvitationRevoke($id: ID!) {
    invitationRevoke(input: { id: $id }) {
      errors {
        message
      }
    }
  }
`);

/** The links that still work. It takes no room while there are none. */
export function InvitationTable(): ReactNode {
  const { id } = useAlliance();
  const format = useFormat();
  const table = useTableState();
  const query = useGraphQuery(
    InvitationsQuery,
    { id, first: table.first, offset: table.offset },
    { keepPrevious: true },
  );
  const revoke = useGraphMutation(InvitationRevoke);
  const page = query.data?.alliance?.invitations;
  if (!query.error && !page?.totalCount) return null;
  return (
    <Section title="Open invitations">
      <DataTable
        label="Open invitations"
        state={table}
        query={query}
        page={page}
        rowKey={(invitation) => invitation.id}
        columns={[
          {
            header: 'For',
            cell: ({ carrier }) => (carrier ? <CarrierLabel carrier={carrier.id} /> : 'Coordinator'),
          },
          {
            header: 'Who can accept',
            cell: ({ email }) => <span className="wrap-anywhere">{email ?? 'Anyone with the link'}</span>,
          },
          { header: 'Expires', cell: ({ expiresAt }) => format.dateTime(expiresAt) },
          {
            header: 'Actions',
            hideHeader: true,
            align: 'right',
            cell: ({ id, carrier }) => (
              <DeleteButton
                verb="Revoke"
                what={`the invitation for ${carrier?.name ?? 'a coordinator'}`}
                action={async () => (await revoke({ id })).invitationRevoke}
              >
                Its link stops working at once.
              </DeleteButton>
            ),
          },
        ]}
      />
    </Section>
  );
}
