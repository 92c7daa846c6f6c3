import type { Network } from './network.js';

/** Γ: how many orders may surge at once in this network. */
export function budgetOf(network: Pick<Network, 'orders' | 'uncertainty'>): number {
  const uncertainOrders = network.orders.filter((order) => order.deviation > 0).length;
  return 'budget' in network.uncertainty
    ? Math.min(network.uncertainty.budget, uncertainOrders)
    : budgetForProbability(uncertainOrders, network.uncertainty.violationProbability);
}

/** The smallest Γ, at most `orders`, whose Bertsimas–Sim bound is at most `probability`. */
export function budgetForProbability(orders: number, probability: number): number {
  // The bound is never 0, though it underflows to 0 for many orders.
  if (probability === 0) return orders;
  const tail = binomialTail(orders);
  for (let budget = 0; budget < orders; budget++) {
    // The slack absorbs rounding where the bound equals the probability exactly, as at 0.5.
    if (boundFromTail(tail, orders, budget) <= probability * (1 + 1e-9)) return budget;
  }
  return orders;
}

/** The Bertsimas–Sim bound on the chance that volumes exceed what a budget protects against. */
export function violationBound(orders: number, budget: number): number {
  return boundFromTail(binomialTail(orders), orders, Math.min(budget, orders));
}

function boundFromTail(tail: Float64Array, orders: number, budget: number): number {
  const middle = (budget + orders) / 2;
  const whole = Math.floor(middle);
  const fraction = middle - whole;
  return (1 - fraction) * tail[whole] + fraction * tail[whole + 1];
}

/** Below this, `Math.exp` gives 0. */
const LOG_OF_NOTHING = -746;

/** P(X ≥ k) for X binomial(n, ½) and k from n/2 up, in logarithms because 2⁻ⁿ underflows past about 1,000 orders. */
function binomialTail(n: number): Float64Array {
  const tail = new Float64Array(n + 2);
  let logMass = -n * Math.LN2;
  for (let k = n; k >= n >> 1; k--) {
    tail[k] = tail[k + 1] + (logMass > LOG_OF_NOTHING ? Math.exp(logMass) : 0);
    logMass += Math.log(k / (n - k + 1));
  }
  return tail;
}
