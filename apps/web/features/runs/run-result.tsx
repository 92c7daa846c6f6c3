import type { ReactNode } from 'react';
import { SavingsLabel, savingsTone } from '@/features/provisional/provisional';
import { VERDICT_TEXT } from '@/features/sharing/verdict';
import { Notice, Section, Stat, Stats, TextLink } from '@/kit';
import { useFormat } from '@/lib/format';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';
import type { OverviewRun } from './operations';

/** A finished run in four figures, and how far they are proven. */
export function RunResult({ run }: { run: OverviewRun }): ReactNode {
  const format = useFormat();
  const rulesHref = paths.run(useAlliance().id, useRound().id, run.id, 'rules');
  const { summary } = run.allocation!;
  const [standAloneCost, jointCost, savings] = [
    summary.standAloneCost,
    summary.jointCost,
    summary.savings,
  ].map(({ amount }) => amount);
  const { coalitions, proven } = run.progress!;
  const verdict = VERDICT_TEXT[summary.verdict];
  const isProven = run.provenGap! <= run.gap! + 1e-9;

  return (
    <Section
      title="Result"
      description="Planned figures for one cycle, in the worst case that the run allows for. They are not cash."
    >
      <Stats>
        <Stat label="Alone, the carriers pay" value={format.roundMoney(standAloneCost)} />
        <Stat
          label="Together they pay"
          value={format.roundMoney(jointCost)}
          hint={
            isProven
              ? 'Proven the cheapest'
              : `No plan is more than ${format.percent(run.provenGap!, 2)} cheaper`
          }
        />
        <Stat
          label={
            <SavingsLabel provisional={run.provisional}>
              {savings < 0 ? 'They lose' : 'They save'}
            </SavingsLabel>
          }
          value={format.roundMoney(Math.abs(savings))}
          tone={savingsTone(savings, run.provisional)}
          hint={
            standAloneCost > 0 && `${format.percent(Math.abs(savings) / standAloneCost)} of the cost alone`
          }
        />
        <Stat
          label="The split is"
          value={verdict.word}
          tone={verdict.tone}
          hint={<TextLink href={rulesHref}>See why</TextLink>}
        />
      </Stats>
      {proven < coalitions && (
        <Notice tone="info" title={run.stoppedEarly ? 'Stopped early' : 'Not everything is proven'}>
          {format.number(proven)} of {format.number(coalitions)} coalitions are proven. The plan can be driven
          as it is, and costs no more than stated. A longer run starts from it, and may find a cheaper plan
          and firmer shares.
        </Notice>
      )}
    </Section>
  );
}
