export function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function percent(fraction: number, digits = 1): string {
  const options = { style: 'percent', minimumFractionDigits: digits, maximumFractionDigits: digits } as const;
  return fraction.toLocaleString('en', { ...options, signDisplay: 'negative' });
}

export function amount(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 0, signDisplay: 'negative' });
}
