'use client';

import type { ReactNode } from 'react';
import { Details, Facts, Notice, Section, TextLink } from '@/kit';
import { useFormat } from '@/lib/format';
import { paths } from '@/lib/paths';
import { useAlliance } from '@/lib/scope';
import { BlockingGroups } from './blocking-groups';
import { CoreSection } from './core-section';
import { RULE_TEXT } from './rules';
import { RulesTable } from './rules-table';
import { VerdictNotice } from './verdict';
import { type Analysis, basisNote, WithAnalysis } from './with-analysis';

export function RulesPage(): ReactNode {
  return (
    <WithAnalysis>
      {(analysis) => (
        <>
          <RulesSideBySide analysis={analysis} />
          <BlockingGroups key={analysis.basis} analysis={analysis} />
          <CoreSection analysis={analysis} />
        </>
      )}
    </WithAnalysis>
  );
}

function RulesSideBySide({ analysis }: { analysis: Analysis }): ReactNode {
  const format = useFormat();
  const settings = paths.alliance(useAlliance().id, 'settings');
  const { summary, estimated, coalitionsKnown, accounts, rules } = analysis;
  return (
    <Section
      title="The rules side by side"
      description={
        <>
          What each carrier saves under each rule, also as a percentage of its cost alone.{' '}
          {basisNote(analysis)} A run keeps the rule that was agreed when it started; choose another for later
          runs in the <TextLink href={settings}>settings</TextLink>.
        </>
      }
    >
      <VerdictNotice summary={summary} analysis={analysis} isSettled={analysis.basis === 'ACTUAL'} />
      {estimated && (
        <Notice title="Estimates">
          Only {format.number(coalitionsKnown)} of the {format.number(2 ** accounts.length - 1)} possible
          groups were solved, so no split can be called stable. ≈ marks an estimate, and ± its 95% confidence
          interval.
        </Notice>
      )}
      <RulesTable analysis={analysis} />
      {rules.map(
        ({ rule, note }) =>
          note && (
            <p key={rule} className="text-[13px] text-muted">
              {RULE_TEXT[rule].name}: {note}
            </p>
          ),
      )}
      <Details summary="What the rules mean">
        <Facts
          items={rules.map(({ rule }) => ({ label: RULE_TEXT[rule].name, value: RULE_TEXT[rule].meaning }))}
        />
      </Details>
    </Section>
  );
}
