'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import type { ReactNode } from 'react';
import { Loaded, Page, TabLinks } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound, useRunId } from '@/lib/scope';
import { GoOn } from '../provisional/go-on';
import { ProvisionalNotice } from '../provisional/provisional';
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
      provisional
      round {
        id
      }
    }
  }
`);

const COORDINATOR_TABS = [
  ['Overview', undefined],
  ['Shares', 'share'],
  ['By order', 'by-order'],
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
  ['By order', 'by-order'],
  ['Savings', 'savings'],
  ['Map', 'map'],
  ['Timetable', 'timetable'],
  ['Journeys', 'journeys'],
  ['Driver sheets', 'driver-sheets'],
] as const;

/** Routes are as good in a provisional run as in any other, so these pages need no warning. */
const WITHOUT_SHARES = ['plan', 'map', 'timetable', 'journeys', 'driver-sheets'];

export function RunLayout({ children }: { children: ReactNode }): ReactNode {
  const alliance = useAlliance();
  const round = useRound();
  const format = useFormat();
  const showsShares = !WITHOUT_SHARES.includes(useSelectedLayoutSegment() ?? '');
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
            {run.provisional && showsShares && (
              <ProvisionalNotice>
                {round.status !== 'SETTLED' &&
                  (alliance.isCoordinator ? (
                    <GoOn runId={run.id} />
                  ) : (
                    <p>You can ask the coordinator to let the run go on, and to publish it again.</p>
                  ))}
              </ProvisionalNotice>
            )}
            {children}
          </Page>
        );
      }}
    </Loaded>
  );
}
