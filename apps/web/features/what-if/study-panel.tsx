import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StudyKind } from '@/generated/graphql';
import { ActionButton, Card, Empty, Loaded, Meter, Notice } from '@/kit';
import { useFormat } from '@/lib/format';
import { useGraphMutation, useGraphQuery, type ResultOf } from '@/lib/graphql';
import { useRunId } from '@/lib/scope';
import { CollaborationResult } from './collaboration-result';
import { StudiesQuery, StudyCancel } from './operations';
import { RobustnessResult } from './robustness-result';
import { SimulationResult } from './simulation-result';
import { StudyForm } from './study-form';

type Study = NonNullable<ResultOf<typeof StudiesQuery>['run']>['studies']['nodes'][number];

const POLL_MS = 1000;
const isUnderWay = (study: Study | undefined): study is Study =>
  study?.status === 'QUEUED' || study?.status === 'RUNNING';

/** One question: how to ask it, how far it has got, and its latest answer. */
export function StudyPanel({ kind }: { kind: StudyKind }): ReactNode {
  const format = useFormat();
  const query = useGraphQuery(
    StudiesQuery,
    { runId: useRunId(), kind },
    { refetchInterval: ({ state }) => isUnderWay(state.data?.run?.studies.nodes[0]) && POLL_MS },
  );
  return (
    <Loaded query={query}>
      {({ run }) => {
        if (run?.status !== 'DONE') {
          return (
            <Empty title="This run has no plan" icon={FlaskConical}>
              What-ifs start from a run that has finished with a plan.
            </Empty>
          );
        }
        const latest = run.studies.nodes.at(0);
        const answered = run.studies.nodes.find((study) => study.status === 'DONE');
        return (
          <div className="space-y-4">
            {isUnderWay(latest) && <UnderWay study={latest} />}
            <div hidden={isUnderWay(latest)}>
              <StudyForm kind={kind} again={Boolean(answered)} />
            </div>
            {latest?.status === 'FAILED' && (
              <Notice tone="bad" title="The last attempt failed">
                {latest.failure}
              </Notice>
            )}
            {answered?.collaboration && <CollaborationResult study={answered.collaboration} />}
            {answered?.robustness && (
              <RobustnessResult
                study={answered.robustness}
                overBudget={kind === 'ROBUSTNESS_BY_BUDGET'}
                runBudget={run.budget ?? undefined}
              />
            )}
            {answered?.simulation && <SimulationResult study={answered.simulation} />}
            {answered && (
              <p className="text-xs text-muted">
                Asked on {format.dateTime(answered.createdAt)}, with a limit of{' '}
                {format.duration(answered.timeLimit)}.
              </p>
            )}
            {!answered && !isUnderWay(latest) && (
              <Empty title="Not worked out yet" icon={FlaskConical}>
                It works in the background on this run’s frozen inputs, and changes nothing. Only coordinators
                see the answer.
              </Empty>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}

function UnderWay({ study }: { study: Study }): ReactNode {
  const format = useFormat();
  const cancel = useGraphMutation(StudyCancel);
  return (
    <Card className="flex items-center gap-4">
      <div className="min-w-0 flex-1 space-y-2">
        <p role="status">
          {study.status === 'QUEUED' ? 'Waiting for a free solver.' : 'Working it out.'}{' '}
          <span className="text-muted">
            It takes {format.duration(study.timeLimit)} at most, and goes on if you leave this page.
          </span>
        </p>
        <Meter label="Progress" value={study.progress} />
      </div>
      <ActionButton action={() => cancel({ id: study.id }).then((result) => result.studyCancel)}>
        Cancel
      </ActionButton>
    </Card>
  );
}
