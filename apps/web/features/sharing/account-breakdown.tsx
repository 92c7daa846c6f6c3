import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { AccountLinesFragment, CashFragment } from '@/generated/graphql';
import { Table } from '@/kit';
import { useCash } from './use-cash';

interface Line {
  label: string;
  money: CashFragment;
  total?: boolean;
}

/** From what a carrier lays out itself, through the balancing payment, to its share. */
export function AccountBreakdown({ account }: { account: AccountLinesFragment }): ReactNode {
  const { cash } = useCash();
  const { vehicles, handling, storage, outsourcing, reserve, outlay, payment, share } = account;
  const lines: Line[] = [
    { label: 'Your vehicles, driving and parked', money: vehicles },
    { label: 'Handling the freight they carry', money: handling },
    { label: 'Storing your own orders', money: storage },
    { label: 'Outsourcing your own orders', money: outsourcing },
    ...(reserve.amount > 0
      ? [{ label: 'Safety margin, as the worst case is not proven', money: reserve }]
      : []),
    { label: 'You lay out yourself', money: outlay, total: true },
    { label: `Balancing payment ${payment.amount < 0 ? 'to you' : 'from you'}`, money: payment },
    { label: 'Your share of the joint cost', money: share, total: true },
  ];
  const weight = ({ total }: Line): string => clsx(total && 'font-semibold');
  return (
    <Table
      label="From outlay to share"
      rows={lines}
      rowKey={({ label }) => label}
      columns={[
        { header: 'Item', cell: (line) => <span className={weight(line)}>{line.label}</span> },
        {
          header: 'Amount',
          align: 'right',
          cell: (line) => <span className={weight(line)}>{cash(line.money)}</span>,
        },
      ]}
    />
  );
}
