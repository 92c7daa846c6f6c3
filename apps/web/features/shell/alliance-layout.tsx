'use client';

import { useParams } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { Loaded } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { AllianceContext } from '@/lib/scope';
import { AllianceNav } from './alliance-nav';
import { Frame } from './frame';
import { Missing } from './missing';
import { OutsideFrame } from './outside-frame';

const AllianceScopeQuery = graphql(`
  query AllianceScope($id: ID!) {
    alliance(id: $id) {
      id
      name
      currency
      freightUnit
      timeZone
      periods
      periodHours
      cycle {
        label
        endLabel
      }
      viewerRole
      ownCarrier: viewerCarrier {
        id
        code
        name
      }
      carriers {
        id
        code
        name
      }
      currentRound {
        ...RoundScope
      }
    }
  }
`);

// So that a new round or a published plan reaches the navigation of a page that stays open.
const REFRESH_MS = 20_000;

export function AllianceLayout({ children }: { children: ReactNode }): ReactNode {
  const { allianceId } = useParams<{ allianceId: string }>();
  const query = useGraphQuery(AllianceScopeQuery, { id: allianceId }, { refetchInterval: REFRESH_MS });
  const alliance = query.data?.alliance;
  const scope = useMemo(
    () => alliance && { ...alliance, isCoordinator: alliance.viewerRole === 'COORDINATOR' },
    [alliance],
  );

  if (query.data === undefined) {
    return (
      <Frame navigation={null}>
        <Loaded query={query}>{() => null}</Loaded>
      </Frame>
    );
  }
  if (!scope) {
    return (
      <OutsideFrame>
        <Missing what="alliance" home="/" />
      </OutsideFrame>
    );
  }
  return (
    <AllianceContext value={scope}>
      <Frame navigation={<AllianceNav currentRound={scope.currentRound} />}>{children}</Frame>
    </AllianceContext>
  );
}
