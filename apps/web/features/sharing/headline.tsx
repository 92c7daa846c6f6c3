import type { ReactNode } from 'react';
import type { AccountLinesFragment, AllocationTotalsFragment, CashFragment } from '@/generated/graphql';
import { Stat, Stats } from '@/kit';
import { useFormat } from '@/lib/format';
import { useCash } from './use-cash';

interface HeadlineProps {
  labels: [alone: string, together: string, saving: string, loss: string];
  alone: CashFragment;
  together: CashFragment;
  savings: CashFragment;
}

function Headline({ labels, alone, together, savings }: HeadlineProps): ReactNode {
  const { cash, size } = useCash();
  const format = useFormat();
  const loss = savings.amount < 0;
  return (
    <Stats>
      <Stat label={labels[0]} value={cash(alone)} />
      <Stat label={labels[1]} value={cash(together)} />
      <Stat
        label={loss ? labels[3] : labels[2]}
        value={size(savings)}
        tone={loss ? 'bad' : 'good'}
        hint={
          alone.amount > 0 && `${format.percent(Math.abs(savings.amount) / alone.amount)} of the cost alone`
        }
      />
    </Stats>
  );
}

export function CarrierHeadline({
  account,
  settled,
}: {
  account: AccountLinesFragment;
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
    />
  );
}
