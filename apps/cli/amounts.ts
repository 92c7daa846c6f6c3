/** Two decimals and thousands separators; amounts below a cent keep their leading digits. */
export function formatAmount(amount: number): string {
  if (Math.abs(amount) < 1e-7) return '0.00';
  if (Math.abs(amount) < 0.01) return amount.toPrecision(2);
  return amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',');
}

export function formatPercent(fraction: number, decimals = 2): string {
  return `${(100 * fraction).toFixed(decimals)}%`;
}
