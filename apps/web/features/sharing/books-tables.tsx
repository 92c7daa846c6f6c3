import type { ReactNode } from 'react';
import type { AccountLinesFragment, AllianceBooksFragment } from '@/generated/graphql';
import { CarrierLabel, type Column, Empty, Table } from '@/kit';
import { useFormat } from '@/lib/format';
import { useCash } from './use-cash';

interface AccountsTableProps {
  books: AllianceBooksFragment;
  lastColumn?: Column<AccountLinesFragment>;
}

export function AccountsTable({ books: { accounts, summary }, lastColumn }: AccountsTableProps): ReactNode {
  const { cash, size } = useCash();
  const format = useFormat();
  const figures = { align: 'right' } as const;
  const relative = (saved: number, alone: number): string =>
    alone > 0 ? format.percent(saved / alone) : '–';
  return (
    <Table
      label="Every carrier's share"
      rows={accounts}
      rowKey={({ carrier }) => carrier.id}
      columns={[
        {
          header: 'Carrier',
          cell: ({ carrier }) => <CarrierLabel carrier={carrier.id} name={carrier.name} />,
          footer: 'The alliance',
        },
        {
          ...figures,
          header: 'Alone',
          cell: (row) => cash(row.standAloneCost),
          footer: cash(summary.standAloneCost),
        },
        { ...figures, header: 'Share', cell: (row) => cash(row.share), footer: cash(summary.jointCost) },
        { ...figures, header: 'Saves', cell: (row) => cash(row.savings), footer: cash(summary.savings) },
        {
          ...figures,
          header: 'Of cost alone',
          hideOnPhone: true,
          cell: (row) => relative(row.savings.amount, row.standAloneCost.amount),
          footer: relative(summary.savings.amount, summary.standAloneCost.amount),
        },
        { ...figures, header: 'Lays out', cell: (row) => cash(row.outlay), footer: cash(summary.jointCost) },
        {
          ...figures,
          header: 'Balancing payment',
          cell: ({ payment }) =>
            payment.amount === 0 ? 'none' : `${payment.amount > 0 ? 'pays' : 'receives'} ${size(payment)}`,
        },
        lastColumn ?? false,
      ]}
    />
  );
}

export function TransfersTable({ books }: { books: AllianceBooksFragment }): ReactNode {
  const { cash } = useCash();
  return (
    <div className="max-w-2xl">
      <Table
        label="Who pays whom"
        rows={books.transfers ?? []}
        rowKey={({ from, to }) => `${from.id} ${to.id}`}
        empty={<Empty title="Nobody owes anybody anything" />}
        columns={[
          { header: 'From', cell: ({ from }) => <CarrierLabel carrier={from.id} name={from.name} /> },
          { header: 'To', cell: ({ to }) => <CarrierLabel carrier={to.id} name={to.name} /> },
          { header: 'Amount', align: 'right', cell: ({ amount }) => cash(amount) },
        ]}
      />
    </div>
  );
}
