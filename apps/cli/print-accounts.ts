import type { Accounts } from '../../src/sharing/money/accounts.js';
import { figures, formatTable } from './table.js';

const PLANNED = 'Planned money: worst-case figures, not cash; real payments follow from "interline settle"';

/** Each carrier's money, and who pays whom. */
export function formatAccounts(accounts: Accounts, { title = PLANNED, provisional = false } = {}): string {
  const { carriers, totals, transfers, currency, minorUnitDigits, rule, fallbackReason } = accounts;
  const digits = { minimumFractionDigits: minorUnitDigits, maximumFractionDigits: minorUnitDigits };
  const money = (minorUnits: number): string =>
    (minorUnits / 10 ** minorUnitDigits).toLocaleString('en', digits);
  const table = formatTable(
    ['Carrier', ...['Alone', 'Share', 'Saves', 'Lays out', 'Pays (+) or gets (-)'].map(figures)],
    [
      ...carriers.map((own) => [
        own.carrier,
        ...[own.standAloneCost, own.share, own.savings, own.outlay, own.payment].map(money),
      ]),
      ['Total', ...[totals.standAloneCost, totals.jointCost, totals.savings, totals.jointCost, 0].map(money)],
    ],
  );
  const reserve = carriers.reduce((total, own) => total + own.reserve, 0);
  const lines = [
    `${provisional ? 'PROVISIONAL. ' : ''}${title} (${rule}${currency ? `, in ${currency}` : ''})`,
    table,
    fallbackReason && `The agreed rule has no answer, so ${rule} is applied. ${fallbackReason}`,
    reserve > 0 && `The outlays include a reserve of ${money(reserve)}, as the worst case is not proven.`,
  ];
  const payments = formatTable(
    ['From', 'To', figures('Amount')],
    transfers.map(({ from, to, amount }) => [from, to, money(amount)]),
  );
  const whoPays = transfers.length > 0 ? `Who pays whom\n${payments}` : 'Nobody owes anybody anything.';
  return `${lines.filter(Boolean).join('\n')}\n\n${whoPays}`;
}
