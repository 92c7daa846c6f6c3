import type { UseQueryResult } from '@tanstack/react-query';
import type { SettlementProgressQuery } from '@/generated/graphql';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useRound } from '@/lib/scope';

const ProgressQuery = graphql(`
  query SettlementProgress($roundId: ID!) {
    round(id: $roundId) {
      id
      publishedRun {
        id
        provisional
      }
      actualProgress {
        carrier {
          id
          name
        }
        orders
        entered
      }
      settlement {
        id
        status
        failure
      }
    }
  }
`);

export type RoundProgress = NonNullable<SettlementProgressQuery['round']>;

/** Whose actual volumes are in, and where the settlement stands. It keeps asking while one is under way. */
export function useRoundProgress(): UseQueryResult<SettlementProgressQuery> {
  return useGraphQuery(
    ProgressQuery,
    { roundId: useRound().id },
    {
      refetchInterval: ({ state }) => state.data?.round?.settlement?.status === 'SETTLING' && 1000,
    },
  );
}

export function missingVolumes(progress: RoundProgress['actualProgress']): number {
  return progress.reduce((missing, { orders, entered }) => missing + orders - entered, 0);
}
