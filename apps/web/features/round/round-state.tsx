import type { ReactNode } from 'react';
import type { RoundState } from '@/generated/graphql';
import { Badge, type Tone } from '@/kit';

const STATES: Record<RoundState, [label: string, tone: Tone]> = {
  OPEN: ['Open', 'info'],
  PUBLISHED: ['Published', 'good'],
  SETTLED: ['Settled', 'neutral'],
};

export function RoundStateBadge({ state }: { state: RoundState }): ReactNode {
  const [label, tone] = STATES[state];
  return <Badge tone={tone}>{label}</Badge>;
}
