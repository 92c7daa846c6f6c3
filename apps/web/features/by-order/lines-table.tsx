import type { ReactNode } from 'react';
import { useCash } from '@/features/sharing/use-cash';
import type { CashFragment, SavingLineFragment, SavingLineKind } from '@/generated/graphql';
import { type Column, Table } from '@/kit';
import { graphql } from '@/lib/graphql';

graphql(`
  fragment SavingLine on SavingLine {
    kind
    alone {
      ...Cash
    }
    together {
      ...Cash
    }
    saving {
      ...Cash
    }
  }
`);

type Field = 'alone' | 'together' | 'saving';

const LABELS: Record<SavingLineKind, string> = {
  ORDERS: 'Own orders: handling, storage and outsourcing',
  VEHICLES: 'Own vehicles, driving and parked',
  HANDLED_FOR_PARTNERS: 'Handling of partners’ freight on own vehicles',
  HANDLED_BY_PARTNERS: 'Handling of own orders that partners pay for',
  PAYMENT: 'Balancing payment',
};

function labelOf({ kind, together: { amount } }: SavingLineFragment): string {
  if (kind !== 'PAYMENT' || amount === 0) return LABELS[kind];
  return `${LABELS[kind]} ${amount > 0 ? 'made' : 'received'}`;
}

/** The parts of a carrier's cost alone and of its share, whose differences add up to its saving. */
export function LinesTable({ lines }: { lines: readonly SavingLineFragment[] }): ReactNode {
  const { cash } = useCash();
  const total = (field: Field): CashFragment => ({
    ...lines[0][field],
    amount: lines.reduce((sum, line) => sum + line[field].amount, 0),
  });
  const column = (header: string, field: Field): Column<SavingLineFragment> => ({
    header,
    align: 'right',
    hideOnPhone: field !== 'saving',
    cell: (line) => (line[field].amount === 0 ? '–' : cash(line[field])),
    footer: cash(total(field)),
  });
  // A phone has no room for the two columns in between.
  const item = (label: string, alone: CashFragment, together: CashFragment): ReactNode => (
    <>
      {label}
      <p className="font-normal whitespace-normal text-muted sm:hidden print:hidden">
        {cash(alone)} alone, {cash(together)} together
      </p>
    </>
  );
  return (
    <div className="max-w-3xl">
      <Table
        label="Where the saving comes from"
        rows={lines}
        rowKey={({ kind }) => kind}
        columns={[
          {
            header: 'Item',
            cell: (line) => item(labelOf(line), line.alone, line.together),
            footer: item('In all', total('alone'), total('together')),
          },
          column('Alone', 'alone'),
          column('Together', 'together'),
          column('Saved', 'saving'),
        ]}
      />
    </div>
  );
}
