import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton, Notice } from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { type CarrierSummary, useAlliance, useRound } from '@/lib/scope';
import { OrdersClear } from './operations';

const ReadinessQuery = graphql(`
  query RoundReadiness($id: ID!) {
    round(id: $id) {
      readiness {
        carrier {
          id
        }
        ready
        orderCount
        volume
      }
    }
  }
`);

const ReadinessSet = graphql(`
  mutation ReadinessSet($input: ReadinessSetInput!) {
    readinessSet(input: $input) {
      errors {
        message
      }
    }
  }
`);

/** What a carrier has entered so far, and its word to the coordinator that this is all. */
export function Readiness({ carrier }: { carrier: CarrierSummary }): ReactNode {
  const { isCoordinator } = useAlliance();
  const round = useRound();
  const format = useFormat();
  const set = useGraphMutation(ReadinessSet);
  const clear = useGraphMutation(OrdersClear);
  const standing = useGraphQuery(ReadinessQuery, { id: round.id }).data?.round?.readiness.find(
    (entry) => entry.carrier.id === carrier.id,
  );
  if (!standing) return null;

  const { ready, orderCount, volume } = standing;
  const whose = { roundId: round.id, carrierId: carrier.id };
  const who = isCoordinator ? `${carrier.name} is` : 'You are';
  return (
    <Notice
      tone={ready ? 'good' : 'neutral'}
      action={
        <>
          {!ready && orderCount > 1 && (
            <ActionButton
              size="sm"
              variant="ghost"
              action={async () => (await clear(whose)).ordersSave}
              confirm={{
                title: `Delete all ${countOf(orderCount, 'order')}?`,
                body: `Every order of ${carrier.name} in ${round.name} is deleted, whatever the filters show.`,
                label: 'Delete all',
                danger: true,
              }}
            >
              Delete all…
            </ActionButton>
          )}
          <ActionButton
            size="sm"
            icon={ready ? undefined : Check}
            action={async () => (await set({ input: { ...whose, ready: !ready } })).readinessSet}
          >
            {ready ? 'Not ready after all' : 'Mark as ready'}
          </ActionButton>
        </>
      }
    >
      <strong className="font-medium">
        {countOf(orderCount, 'order')}, {format.quantity(volume)}.
      </strong>{' '}
      {ready ? `${who} ready for planning.` : 'When the list is complete, mark it as ready for planning.'}
    </Notice>
  );
}
