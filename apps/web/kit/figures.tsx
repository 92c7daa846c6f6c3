import clsx from 'clsx';
import type { ReactNode } from 'react';
import { type Tone, TONE_TEXT } from './tone';

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className="flex flex-wrap gap-3">{children}</dl>;
}

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  tone?: Tone;
}

export function Stat({ label, value, hint, tone = 'neutral' }: StatProps): ReactNode {
  return (
    <div className="min-w-0 flex-1 basis-38 rounded-lg border bg-surface px-3.5 py-3">
      <dt className="text-[13px] text-muted">{label}</dt>
      <dd
        className={clsx(
          'mt-0.5 text-lg font-semibold tracking-tight wrap-anywhere tabular-nums sm:text-xl',
          TONE_TEXT[tone],
        )}
      >
        {value}
      </dd>
      {hint && <dd className="mt-0.5 text-xs text-muted">{hint}</dd>}
    </div>
  );
}

export function Facts({ items }: { items: readonly { label: string; value: ReactNode }[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[fit-content(50%)_minmax(0,1fr)] gap-x-6 gap-y-1.5">
      {items.map(({ label, value }) => (
        <div key={label} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-break-word tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A bar filled to `value`, from 0 to 1. */
export function Meter({ label, value, color }: { label: string; value: number; color?: string }): ReactNode {
  const percent = Math.round(100 * Math.min(1, Math.max(0, value || 0)));
  return (
    <div
      role="meter"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 w-full min-w-12 overflow-hidden rounded-full bg-line"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width]"
        style={{ width: `${percent}%`, background: color }}
      />
    </div>
  );
}
