import { InputError } from '../input-error.js';
import type { Network } from '../network/network.js';
import { refuseSetting, STUDY_LIMITS } from './options.js';

const DEFAULT_DEVIATIONS = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5];
const DEFAULT_BUDGET_STEPS = 8;

/** The same network with every order's deviation set to `ratio` times its volume. */
export function withDeviationRatio(network: Network, ratio: number): Network {
  return {
    ...network,
    orders: network.orders.map((order) => ({ ...order, deviation: ratio * order.volume })),
  };
}

export function withBudget(network: Network, budget: number): Network {
  return { ...network, uncertainty: { budget } };
}

/** The deviation ratios to study, checked and in rising order. */
export function deviationValues(given: readonly number[] = DEFAULT_DEVIATIONS, field = 'values'): number[] {
  const wrong = given.find((ratio) => !(ratio >= 0 && ratio <= STUDY_LIMITS.deviationRatio));
  if (wrong !== undefined) {
    refuseSetting(field, `must be deviations between 0 and ${STUDY_LIMITS.deviationRatio}, not ${wrong}`);
  }
  return rising(field, given);
}

/** The budgets to study, checked and in rising order. Budgets past the number of uncertain orders all equal it. */
export function budgetValues(network: Network, given?: readonly number[]): number[] {
  const uncertain = network.orders.filter((order) => order.deviation > 0).length;
  if (uncertain === 0) {
    throw new InputError([
      { record: 'network', message: 'no order has a deviation, so every budget gives the same plan' },
    ]);
  }
  const budgets = given ?? spreadBudgets(uncertain);
  const wrong = budgets.find((budget) => !Number.isInteger(budget) || budget < 0);
  if (wrong !== undefined)
    refuseSetting('values', `must be budgets, which are whole numbers from 0, not ${wrong}`);
  return rising(
    'values',
    budgets.map((budget) => Math.min(budget, uncertain)),
  );
}

/** From 0 to all, closer together at the low end, where the first few surges change the most. */
function spreadBudgets(uncertain: number): number[] {
  return Array.from({ length: DEFAULT_BUDGET_STEPS + 1 }, (_, step) =>
    Math.max(step, Math.round(uncertain * (step / DEFAULT_BUDGET_STEPS) ** 2)),
  );
}

function rising(field: string, values: readonly number[]): number[] {
  if (values.length === 0 || values.length > STUDY_LIMITS.points) {
    refuseSetting(field, `must list 1 to ${STUDY_LIMITS.points} values, not ${values.length}`);
  }
  return [...new Set(values)].sort((a, b) => a - b);
}
