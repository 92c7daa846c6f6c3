import type { ReactNode } from 'react';
import { ProvisionalBadge } from '@/features/provisional/provisional';
import type { RunStatus } from '@/generated/graphql';
import { Badge, type Tone } from '@/kit';

const LOOKS: Record<RunStatus, [label: string, tone: Tone]> = {
  QUEUED: ['Queued', 'neutral'],
  RUNNING: ['Running', 'info'],
  DONE: ['Finished', 'neutral'],
  CANCELLED: ['Cancelled', 'warn'],
  FAILED: ['Failed', 'bad'],
};

export function isActive({ status }: { status: RunStatus }): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

export function RunStatusBadge({
  run,
}: {
  run: { status: RunStatus; published: boolean; provisional: boolean };
}): ReactNode {
  const [label, tone] = run.published ? (['Published', 'good'] as const) : LOOKS[run.status];
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={tone}>{label}</Badge>
      {run.provisional && <ProvisionalBadge />}
    </span>
  );
}
