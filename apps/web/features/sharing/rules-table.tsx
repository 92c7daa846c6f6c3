import type { ReactNode } from 'react';
import { Badge, CarrierLabel, type Column, Table } from '@/kit';
import { useFormat } from '@/lib/format';
import { RULE_TEXT } from './rules';
import { VerdictBadge } from './verdict';
import type { Analysis, Member, RuleOutcome } from './with-analysis';

export function RulesTable({ analysis: { accounts, rules, summary } }: { analysis: Analysis }): ReactNode {
  const ruleColumn = (outcome: RuleOutcome): Column<Member> => ({
    header: (
      <span className="inline-flex flex-wrap items-center justify-end gap-x-1.5 whitespace-nowrap">
        {outcome.rule === summary.agreedRule && <Badge tone="info">Agreed</Badge>}
        {RULE_TEXT[outcome.rule].name}
      </span>
    ),
    align: 'right',
    cell: (member) => <Share outcome={outcome} member={member} />,
    footer: <VerdictBadge verdict={outcome.verdict} />,
  });
  return (
    <Table
      label="Savings under each rule"
      rows={accounts}
      rowKey={({ carrier }) => carrier.id}
      columns={[
        {
          header: 'Carrier',
          cell: ({ carrier }) => <CarrierLabel carrier={carrier.id} name={carrier.name} />,
          footer: 'Verdict',
        },
        ...rules.map(ruleColumn),
      ]}
    />
  );
}

function Share({ outcome, member }: { outcome: RuleOutcome; member: Member }): ReactNode {
  const format = useFormat();
  const share = outcome.shares?.find(({ carrier }) => carrier.id === member.carrier.id);
  if (!share) return '–';
  const alone = member.standAloneCost.amount;
  return (
    <>
      {outcome.estimated && '≈ '}
      {format.roundMoney(share.savings)}
      {share.interval && ` ± ${format.roundMoney(share.interval.max - share.savings)}`}
      {alone > 0 && <span className="block text-xs text-muted">{format.percent(share.savings / alone)}</span>}
    </>
  );
}
