import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { OverviewQuery, RunStart } from '@/features/runs/operations';
import { sameSettings } from '@/features/runs/same-settings';
import { ActionButton, type Payload } from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound, useRunId } from '@/lib/scope';

const AgreeOnProvenStable = graphql(`
  mutation AgreeOnProvenStable($id: ID!) {
    allianceUpdate(input: { id: $id, sharingRule: provenStable }) {
      errors {
        message
      }
    }
  }
`);

/** A run keeps the rule that it started with, so adopting another takes a new run, which goes on from this one. */
export function AdoptProvenStable(): ReactNode {
  const [alliance, round, format, router] = [useAlliance(), useRound(), useFormat(), useRouter()];
  const run = useGraphQuery(OverviewQuery, { id: useRunId() }).data?.run;
  const [agree, start] = [useGraphMutation(AgreeOnProvenStable), useGraphMutation(RunStart)];
  if (!run || round.status === 'SETTLED') return null;
  const { timeLimit, outdated } = run;
  const input = { roundId: round.id, ...sameSettings(run) };

  async function adopt(): Promise<Payload> {
    const { allianceUpdate } = await agree({ id: alliance.id });
    if (allianceUpdate.errors.length > 0) return allianceUpdate;
    const { runStart } = await start({ input });
    if (runStart.run) router.push(paths.run(alliance.id, round.id, runStart.run.id));
    return runStart;
  }

  return (
    <ActionButton
      size="sm"
      action={adopt}
      confirm={{
        title: 'Adopt the Proven stable rule?',
        label: 'Adopt and run',
        body: (
          <>
            <p>
              It becomes the alliance’s agreed rule, for later rounds too. Every member sees the change, so
              agree on it with them first.
            </p>
            <p>
              A new run of at most {format.duration(timeLimit!)} then applies it, starting from the plans
              found so far. Its shares may differ from those shown here if it finds better plans. This run
              stays as it is.
            </p>
            <p>At settlement every cost is exact, so the rule then gives the nucleolus.</p>
            {outdated && <p>The round has changed since this run. The new run uses today’s data.</p>}
          </>
        ),
      }}
    >
      Adopt Proven stable
    </ActionButton>
  );
}
