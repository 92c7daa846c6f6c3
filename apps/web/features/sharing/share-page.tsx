'use client';

import type { ReactNode } from 'react';
import { DownloadMenu } from '@/features/export/download-menu';
import { RespondCard } from '@/features/runs/respond';
import type { AllianceBooksFragment } from '@/generated/graphql';
import { Badge, Empty, LinkButton, Loaded, Section, TextLink } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound, useRunId } from '@/lib/scope';
import { AccountBreakdown } from './account-breakdown';
import { AccountsTable, TransfersTable } from './books-tables';
import { AllianceHeadline, CarrierHeadline } from './headline';
import { NoShares } from './no-shares';
import { RULE_TEXT } from './rules';
import { VerdictNotice } from './verdict';

const ShareQuery = graphql(`
  query PlannedShares($runId: ID!) {
    run(id: $runId) {
      id
      allocation {
        ...AllianceBooks
      }
    }
  }
`);

export function SharePage(): ReactNode {
  const { isCoordinator } = useAlliance();
  const query = useGraphQuery(ShareQuery, { runId: useRunId() });
  return (
    <Loaded query={query}>
      {({ run }) => {
        if (!run?.allocation) return <NoShares />;
        return (
          <div className="space-y-8">
            {isCoordinator ? <AllShares books={run.allocation} /> : <OwnShare books={run.allocation} />}
          </div>
        );
      }}
    </Loaded>
  );
}

function PlannedSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [alliance, round, runId] = [useAlliance(), useRound(), useRunId()];
  const settled = round.status === 'SETTLED' && round.publishedRunId === runId;
  return (
    <Section
      title={
        <>
          {title} <Badge tone="info">Worst-case figures, not cash</Badge>
        </>
      }
      description={
        <>
          These compare the dearest cycle that the plan allows for, alone and together. What is really paid
          follows from the actual volumes,{' '}
          {settled ? (
            <>
              and is in the{' '}
              <TextLink href={paths.round(alliance.id, round.id, 'settlement')}>settlement</TextLink>.
            </>
          ) : (
            'when the round is settled.'
          )}
        </>
      }
      actions={<DownloadMenu kind="allocation" runId={runId} />}
    >
      {children}
    </Section>
  );
}

function OwnShare({
  books: {
    accounts: [account],
    summary,
  },
}: {
  books: AllianceBooksFragment;
}): ReactNode {
  const runId = useRunId();
  const rule = RULE_TEXT[summary.appliedRule];
  if (!account)
    return (
      <Empty title="Your company is not in this plan">
        It was not among the carriers of this run, so it has no share.
      </Empty>
    );
  return (
    <>
      <PlannedSection title="Your share">
        <CarrierHeadline account={account} />
        <RespondCard runId={runId} />
      </PlannedSection>
      <div className="grid items-start gap-8 xl:grid-cols-[2fr_3fr]">
        <Section
          title="How it is made up"
          description="You pay for your own vehicles, whoever’s freight they carry. A balancing payment then brings you to your share."
        >
          <AccountBreakdown account={account} />
        </Section>
        <Section title="The alliance" description={`${rule.name} rule. ${rule.meaning}`}>
          <AllianceHeadline summary={summary} />
          <VerdictNotice summary={summary} />
        </Section>
      </div>
    </>
  );
}

function AllShares({ books }: { books: AllianceBooksFragment }): ReactNode {
  const rules = paths.run(useAlliance().id, useRound().id, useRunId(), 'rules');
  return (
    <>
      <PlannedSection title="Shares">
        <AllianceHeadline summary={books.summary} />
        <VerdictNotice
          summary={books.summary}
          analysis={books.analysis}
          action={
            <LinkButton size="sm" href={rules}>
              Compare the rules
            </LinkButton>
          }
        />
        <AccountsTable books={books} />
      </PlannedSection>
      <Section
        title="Who would pay whom"
        description="In that worst case. Carriers see only their own row of the table above, and not this list."
      >
        <TransfersTable books={books} />
      </Section>
    </>
  );
}
