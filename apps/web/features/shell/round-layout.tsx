'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RoundScopeQuery } from '@/generated/graphql';
import { Loaded } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { RoundContext, useAlliance } from '@/lib/scope';
import { Missing } from './missing';

graphql(`
  fragment RoundScope on Round {
    id
    name
    startDate
    status: state
    publishedRun {
      id
    }
  }
`);

const RoundQuery = graphql(`
  query RoundScope($id: ID!) {
    round(id: $id) {
      ...RoundScope
      alliance {
        id
      }
    }
  }
`);

/** The round that the address names, if it names one. */
export function useAddressedRound(): UseQueryResult<RoundScopeQuery> {
  const { roundId } = useParams<{ roundId?: string }>();
  return useGraphQuery(RoundQuery, { id: roundId ?? '' }, { enabled: roundId !== undefined });
}

export function RoundLayout({ children }: { children: ReactNode }): ReactNode {
  const alliance = useAlliance();
  return (
    <Loaded query={useAddressedRound()}>
      {({ round }) =>
        round?.alliance.id === alliance.id ? (
          <RoundContext value={{ ...round, publishedRunId: round.publishedRun?.id ?? null }}>
            {children}
          </RoundContext>
        ) : (
          <Missing what="round" home={paths.alliance(alliance.id)} />
        )
      }
    </Loaded>
  );
}
