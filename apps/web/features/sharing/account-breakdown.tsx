import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { AccountLinesFragment } from '@/generated/graphql';
import { type Column, Table } from '@/kit';
import { useCash } from './use-cash';

interface Line {
  label: string;
  field: Exclude<keyof AccountLinesFragment, 'carrier' | '__typename'>;
  total?: boolean;
}

/** One carrier's account at one set of volumes. */
export interface AccountCase {
  header: string;
  account: AccountLinesFragment;
}

function linesOf(accounts: AccountLinesFragment[]): Line[] {
  const [pays, receives] = [1, -1].map((sign) => accounts.some(({ payment }) => sign * payment.amount > 0));
  const direction = pays && receives ? 'from you, or to you (−)' : receives ? 'to you' : 'from you';
  const lines: (Line | false)[] = [
    { label: 'Your vehicles, driving and parked', field: 'vehicles' },
    { label: 'Handling the freight they carry', field: 'handling' },
    { label: 'Storing your own orders', field: 'storage' },
    { label: 'Outsourcing your own orders', field: 'outsourcing' },
    accounts.some(({ reserve }) => reserve.amount > 0) && {
      label: 'Safety margin, as the worst case is not proven',
      field: 'reserve',
    },
    { label: 'You lay out yourself', field: 'outlay', total: true },
    { label: `Balancing payment ${direction}`, field: 'payment' },
    { label: 'Your share of the joint cost', field: 'share', total: true },
    // A single case has these two in its headline.
    accounts.length > 1 && { label: 'Your cost alone', field: 'standAloneCost' },
    accounts.length > 1 && { label: 'Your saving', field: 'savings', total: true },
  ];
  return lines.filter((line) => line !== false);
}

/** From what a carrier lays out itself, through the balancing payment, to its share. */
export function AccountBreakdown({ cases }: { cases: AccountCase[] }): ReactNode {
  const { cash } = useCash();
  const weight = ({ total }: Line): string => clsx(total && 'font-semibold');
  return (
    <Table
      label="From outlay to share"
      rows={linesOf(cases.map(({ account }) => account))}
      rowKey={({ field }) => field}
      columns={[
        { header: 'Item', cell: (line) => <span className={weight(line)}>{line.label}</span> },
        ...cases.map(({ header, account }): Column<Line> => ({
          header,
          align: 'right',
          cell: (line) => <span className={weight(line)}>{cash(account[line.field])}</span>,
        })),
      ]}
    />
  );
}
