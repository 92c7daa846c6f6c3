import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { OverviewQuery, type OverviewRun, RunStart } from '@/features/runs/operations';
import { sameSettings } from '@/features/runs/same-settings';
import { useSuggestedLimit } from '@/features/runs/time-limit-field';
import { ActionButton } from '@/kit';
import { useFormat } from '@/lib/format';
import { useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';

/** One click that starts a run with the same settings and the suggested limit, which takes over this one's results. */
export function GoOn({ runId }: { runId: string }): ReactNode {
  const run = useGraphQuery(OverviewQuery, { id: runId }).data?.run;
  return run && <GoOnButton run={run} />;
}

function GoOnButton({ run }: { run: OverviewRun }): ReactNode {
  const [alliance, round, format, router] = [useAlliance(), useRound(), useFormat(), useRouter()];
  const start = useGraphMutation(RunStart);
  // A carrier may have left the alliance since.
  const members = alliance.carriers
    .map(({ id }) => id)
    .filter((id) => run.members.some(({ carrierId }) => carrierId === id));
  const timeLimit = useSuggestedLimit(members)?.seconds;
  if (timeLimit === undefined) return null;

  const note = `Goes on from run ${run.number}`;
  const input = { ...sameSettings(run), roundId: round.id, timeLimit, members, note };
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5 print:hidden">
      <ActionButton
        variant="primary"
        icon={Play}
        action={async () => (await start({ input })).runStart}
        onDone={(started) => router.push(paths.run(alliance.id, round.id, started.run!.id))}
      >
        Go on with the run
      </ActionButton>
      <span>
        For up to {format.duration(timeLimit)},{' '}
        {run.outdated ? 'on the inputs as they are now.' : 'keeping what it has found.'}
      </span>
    </div>
  );
}
