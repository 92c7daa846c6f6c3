import type { CashFragment } from '@/generated/graphql';
import { useFormat } from '@/lib/format';

export interface CashFormat {
  /** To the last minor unit, so that columns add up as shown. */
  cash(money: CashFragment): string;
  /** The same without its sign, where the words around it give the direction. */
  size(money: CashFragment): string;
}

export function useCash(): CashFormat {
  const format = useFormat();
  return {
    cash: ({ amount, digits }) => format.money(amount, digits),
    size: ({ amount, digits }) => format.money(Math.abs(amount), digits),
  };
}
