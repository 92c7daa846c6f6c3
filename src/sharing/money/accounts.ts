import { InputError } from '../../input-error.js';
import type { RuleKey, Sharing, Split } from '../sharing.js';
import { apportion, roundedSum } from './apportion.js';
import { minorUnitDigits } from './currency.js';
import { transfersOf, type Transfer } from './transfers.js';

/** Stands in where the agreed rule has no answer, as the nucleolus has none for a loss. It always has one. */
export const FALLBACK_RULE: RuleKey = 'proportional';

/** What a carrier pays out of its own pocket in the joint plan. */
export interface CarrierOutlay {
  carrier: string;
  vehicles: number;
  /** The lanes' unit costs of all freight on its vehicles. */
  handling: number;
  /** Of its own orders. */
  storage: number;
  /** Of its own orders. */
  outsourcing: number;
}

/** One carrier's money, in whole minor units. */
export interface Account extends CarrierOutlay {
  standAloneCost: number;
  savings: number;
  /** Its part of the joint cost: `standAloneCost − savings`. */
  share: number;
  /** Its part of what the joint cost, a proven ceiling, exceeds the costliest week found. Usually 0. */
  reserve: number;
  /** Vehicles, handling, storage, outsourcing and reserve together. */
  outlay: number;
  /** `share − outlay`. A positive payment is paid, a negative one received. */
  payment: number;
}

/** All amounts are whole minor units of the currency. Payments sum to exactly zero. */
export interface Accounts {
  currency: string | null;
  minorUnitDigits: number;
  /** The rule applied: the agreed one unless `fallbackReason` says why not. */
  rule: RuleKey;
  fallbackReason: string | null;
  totals: { standAloneCost: number; jointCost: number; savings: number };
  carriers: Account[];
  transfers: Transfer[];
}

const OUTLAY_LINES = ['vehicles', 'handling', 'storage', 'outsourcing'] as const;

/** Turns the agreed rule's shares from `shareSavings`, and the joint plan's outlays, into payments. */
export function accountsOf(
  sharing: Sharing,
  outlays: readonly CarrierOutlay[],
  { currency }: { currency?: string } = {},
): Accounts {
  const { standAloneCosts, allocations } = sharing;
  if (!standAloneCosts) throw new InputError([{ record: 'game', message: 'has no stand-alone costs' }]);
  const agreed = allocations[sharing.rule];
  const { shares } = agreed.shares ? agreed : (allocations[FALLBACK_RULE] as Split);
  const digits = minorUnitDigits(currency);
  const perUnit = 10 ** digits;
  // Sorted, so that the same carrier gets an odd cent whatever the order of the input.
  const codes = sharing.players.toSorted();

  const exactAlone = codes.map((code) => standAloneCosts[code] * perUnit);
  const exactSavings = codes.map((code, i) =>
    sharing.kind === 'cost' ? exactAlone[i] - shares[code] * perUnit : shares[code] * perUnit,
  );
  const standAloneCost = roundedSum(exactAlone);
  const jointCost = roundedSum([...exactAlone, ...exactSavings.map((saved) => -saved)]);
  if (!Number.isSafeInteger(standAloneCost + jointCost)) {
    throw new InputError([{ record: 'game', message: 'has costs too large to be counted in minor units' }]);
  }
  const alone = apportion(exactAlone, standAloneCost);
  const savings = apportion(exactSavings, standAloneCost - jointCost);
  const lines = codes.map((code) => {
    const own = outlays.find(({ carrier }) => carrier === code);
    return OUTLAY_LINES.map((line) => (own?.[line] ?? 0) * perUnit);
  });
  const laidOut = roundOutlays(lines, jointCost);

  const accounts = codes.map((carrier, i): Account => {
    const share = alone[i] - savings[i];
    const payment = share - laidOut[i].outlay;
    return { carrier, standAloneCost: alone[i], savings: savings[i], share, ...laidOut[i], payment };
  });
  return {
    currency: currency?.toUpperCase() ?? null,
    minorUnitDigits: digits,
    rule: agreed.shares ? sharing.rule : FALLBACK_RULE,
    fallbackReason: agreed.shares ? null : agreed.reason,
    totals: { standAloneCost, jointCost, savings: standAloneCost - jointCost },
    carriers: sharing.players.map((player) => accounts[codes.indexOf(player)]),
    transfers: transfersOf(accounts),
  };
}

type RoundedOutlay = Pick<Account, (typeof OUTLAY_LINES)[number] | 'reserve' | 'outlay'>;

/** Whole outlays that add up to the joint cost; what the lines leave of it is reserve, in proportion to them. */
function roundOutlays(lines: number[][], jointCost: number): RoundedOutlay[] {
  const exact = lines.map((own) => own.reduce((sum, line) => sum + line, 0));
  const laidOut = roundedSum(exact);
  if (laidOut > jointCost * (1 + 1e-4) + 1) throw new Error('The outlays exceed the cost of the joint plan');
  // A difference within the solver's precision is rounding, not a reserve.
  const spent = jointCost - laidOut > jointCost * 1e-7 + 1 ? laidOut : jointCost;
  const inProportion = (total: number): number[] =>
    exact.map((own) => (laidOut > 0 ? own * (total / laidOut) : total / exact.length));
  const spending = apportion(spent === laidOut ? exact : inProportion(spent), spent);
  const reserves = apportion(inProportion(jointCost - spent), jointCost - spent);
  return lines.map((own, i) => {
    const scaled = own.map((line) => (exact[i] > 0 ? line * (spending[i] / exact[i]) : 0));
    const [vehicles, handling, storage, outsourcing] = apportion(scaled, spending[i]);
    return {
      vehicles,
      handling,
      storage,
      outsourcing,
      reserve: reserves[i],
      outlay: spending[i] + reserves[i],
    };
  });
}
