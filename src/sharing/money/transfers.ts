export interface Transfer {
  from: string;
  to: string;
  /** In minor units; always positive. */
  amount: number;
}

/**
 * Clears payments that sum to zero in fewer transfers than there are carriers: equal and opposite balances
 * first, otherwise the largest debtor pays the largest creditor. Ties go to the earlier carrier.
 */
export function transfersOf(payments: readonly { carrier: string; payment: number }[]): Transfer[] {
  const open = payments.map(({ carrier, payment }) => ({ carrier, owes: payment }));
  const transfers: Transfer[] = [];
  for (;;) {
    const debtors = open.filter(({ owes }) => owes > 0).sort((a, b) => b.owes - a.owes);
    const creditors = open.filter(({ owes }) => owes < 0).sort((a, b) => a.owes - b.owes);
    if (debtors.length === 0 || creditors.length === 0) return transfers;
    const debtor = debtors.find((one) => creditors.some(({ owes }) => owes === -one.owes)) ?? debtors[0];
    const creditor = creditors.find(({ owes }) => owes === -debtor.owes) ?? creditors[0];
    const amount = Math.min(debtor.owes, -creditor.owes);
    transfers.push({ from: debtor.carrier, to: creditor.carrier, amount });
    debtor.owes -= amount;
    creditor.owes += amount;
  }
}
