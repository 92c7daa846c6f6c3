'use client';

import type { ReactNode } from 'react';
import { Loaded, Page, TabLinks } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound, useRunId } from '@/lib/scope';
import { RunStatusBadge } from '../runs/run-status';
import { Missing } from './missing';

const RunScopeQuery = graphql(`
  query RunScope($id: ID!) {
    run(id: $id) {
      id
      number
      note
      status
      published
      round {
        id
      }
    }
  }
`);

const COORDINATOR_TABS = [
  ['Overview', undefined],
  ['Shares', 'share'],
  ['Savings', 'savings'],
  ['Routes', 'plan'],
  ['Map', 'map'],
  ['Timetable', 'timetable'],
  ['Journeys', 'journeys'],
  ['Rules', 'rules'],
  ['Partners', 'partners'],
  ['What-ifs', 'what-ifs'],
  ['Driver sheets', 'driver-sheets'],
] as const;

const CARRIER_TABS = [
  ['Routes', 'plan'],
  ['Your share', 'share'],
  ['Savings', 'savings'],
  ['Map', 'map'],
  ['Timetable', 'timetable'],
  ['Journeys', 'journeys'],
  ['Driver sheets', 'driver-sheets'],
] as const;

export function RunLayout({ children }: { children: ReactNode }): ReactNode {
  const alliance = useAlliance();
  const round = useRound();
  const format = useFormat();
  const query = useGraphQuery(RunScopeQuery, { id: useRunId() });

  return (
    <Loaded query={query}>
      {({ run }) => {
        if (run?.round.id !== round.id) return <Missing what="plan" home={paths.alliance(alliance.id)} />;
        const links = (alliance.isCoordinator ? COORDINATOR_TABS : CARRIER_TABS).map(([label, page]) => ({
          label,
          href: paths.run(alliance.id, round.id, run.id, page),
        }));
        const title = (
          <>
            {alliance.isCoordinator ? `Run ${run.number}` : 'Your plan'}
            <RunStatusBadge run={run} />
          </>
        );
        const description = [round.name, `starts ${format.date(round.startDate)}`, run.note]
          .filter(Boolean)
          .join(' · ');
        return (
          <Page title={title} description={description}>
            {run.status === 'DONE' && <TabLinks label="Views of this plan" links={links} />}
            {children}
          </Page>
        );
      }}
    </Loaded>
  );
}
