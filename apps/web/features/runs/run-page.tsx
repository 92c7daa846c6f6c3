'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { LinkButton, Loaded, Loading, Notice } from '@/kit';
import { useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound, useRunId } from '@/lib/scope';
import { CoalitionTable } from './coalition-table';
import { LiveRun } from './live-run';
import { OverviewQuery, type OverviewRun } from './operations';
import { Publication } from './publication';
import { RunResult } from './run-result';
import { RunSettings } from './run-settings';
import { isActive } from './run-status';

/** The subscription brings changes at once. This only covers a line that has dropped. */
const FALLBACK_REFRESH_MS = 15_000;

export function RunPage(): ReactNode {
  return useAlliance().isCoordinator ? <Overview /> : <ToOwnPlan />;
}

function ToOwnPlan(): ReactNode {
  const router = useRouter();
  const href = paths.run(useAlliance().id, useRound().id, useRunId(), 'plan');
  useEffect(() => router.replace(href), [router, href]);
  return <Loading />;
}

function Overview(): ReactNode {
  const query = useGraphQuery(
    OverviewQuery,
    { id: useRunId() },
    {
      refetchInterval: ({ state }) =>
        state.data?.run && isActive(state.data.run) ? FALLBACK_REFRESH_MS : false,
    },
  );
  return (
    <Loaded query={query}>
      {({ run }) =>
        run && (
          <>
            {isActive(run) && <LiveRun run={run} />}
            {(run.status === 'CANCELLED' || run.status === 'FAILED') && <NoResult run={run} />}
            {run.status === 'DONE' && (
              <>
                <RunResult run={run} />
                <Publication run={run} />
                <CoalitionTable run={run} />
              </>
            )}
            <RunSettings run={run} />
          </>
        )
      }
    </Loaded>
  );
}

function NoResult({ run }: { run: OverviewRun }): ReactNode {
  const href = `${paths.round(useAlliance().id, useRound().id, 'runs')}?new=1`;
  const failed = run.status === 'FAILED';
  return (
    <Notice
      tone={failed ? 'bad' : 'neutral'}
      title={failed ? 'This run failed' : 'This run was cancelled'}
      action={
        <LinkButton href={href} variant="primary">
          New run
        </LinkButton>
      }
    >
      {run.failure} It has no plan, and your data is unchanged.
    </Notice>
  );
}
