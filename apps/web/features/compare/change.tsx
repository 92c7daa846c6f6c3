import type { ReactNode } from 'react';

interface ChangeProps {
  before: number | null | undefined;
  after: number | null | undefined;
  show: (value: number) => string;
}

/** A difference with its sign. Nothing where either side is missing. */
export function Change({ before, after, show }: ChangeProps): ReactNode {
  if (before == null || after == null) return null;
  const size = show(Number(Math.abs(after - before).toFixed(6)));
  if (size === show(0)) return <span className="text-muted">no change</span>;
  return `${after > before ? '+' : '−'}${size}`;
}
