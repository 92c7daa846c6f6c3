import clsx from 'clsx';
import type { ReactNode } from 'react';
import { type Tone, TONE_BACKGROUND, TONE_TEXT } from './tone';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-1 rounded px-1.5 py-0.5 text-xs font-medium tracking-normal whitespace-nowrap',
        TONE_BACKGROUND[tone],
        tone === 'neutral' ? 'text-muted' : TONE_TEXT[tone],
      )}
    >
      {children}
    </span>
  );
}
