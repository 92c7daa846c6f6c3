import type { ReactNode } from 'react';
import { SavingsLabel, savingsTone } from '@/features/provisional/provisional';
import type { AccountLinesFragment, AllocationTotalsFragment, CashFragment } from '@/generated/graphql';
import { Stat, Stats } from '@/kit';
import { useFormat } from '@/lib/format';
import { useCash } from './use-cash';

interface HeadlineProps {
  labels: [alone: string, together: string, saving: string, loss: string];
  alone: CashFragment;
  together: CashFragment;
  savings: CashFragment;
  provisional: boolean;
  /** The same carrier's account at expected volumes, to go under its worst-case figures. */
  expected?: AccountLinesFragment;
}

function Headline({ labels, alone, together, savings, provisional, expected }: HeadlineProps): ReactNode {
  const { cash, size } = useCash();
  const format = useFormat();
  const loss = savings.amount < 0;
  const beside = (field: 'standAloneCost' | 'share' | 'savings', lead = ''): ReactNode =>
    expected && (
      <span className="block">
        At expected volumes: {lead}
        {cash(expected[field])}
      </span>
    );
  return (
    <Stats>
      <Stat label={labels[0]} value={cash(alone)} hint={beside('standAloneCost')} />
      <Stat label={labels[1]} value={cash(together)} hint={beside('share')} />
      <Stat
        label={<SavingsLabel provisional={provisional}>{loss ? labels[3] : labels[2]}</SavingsLabel>}
        value={size(savings)}
        tone={savingsTone(savings.amount, provisional)}
        hint={
          <>
            {alone.amount > 0 &&
              `${format.percent(Math.abs(savings.amount) / alone.amount)} of the cost alone`}
            {beside('savings', loss ? 'a saving of ' : '')}
          </>
        }
      />
    </Stats>
  );
}

export function CarrierHeadline({
  account,
  expected,
  provisional,
  settled,
}: {
  account: AccountLinesFragment;
  expected?: AccountLinesFragment;
  provisional: boolean;
  settled?: boolean;
}): ReactNode {
  const labels: HeadlineProps['labels'] = settled
    ? ['Alone you would have paid', 'Together you pay', 'You saved', 'You lost']
    : ['Alone you would pay', 'Together you pay', 'You save', 'You lose'];
  return (
    <Headline
      labels={labels}
      alone={account.standAloneCost}
      together={account.share}
      savings={account.savings}
      provisional={provisional}
      expected={expected}
    />
  );
}

export function AllianceHeadline({ summary }: { summary: AllocationTotalsFragment }): ReactNode {
  return (
    <Headline
      labels={['All carriers alone', 'All together', 'The alliance saves', 'The alliance loses']}
      alone={summary.standAloneCost}
      together={summary.jointCost}
      savings={summary.savings}
      provisional={summary.provisional}
    />
  );
}
