import type { ReactNode } from 'react';
import type { VolumeStatus } from '@/generated/graphql';
import { Badge, type Tone } from '@/kit';

export const VOLUME_STATUS: Record<VolumeStatus, { label: string; tone: Tone }> = {
  ASSUMED: { label: 'Not entered', tone: 'neutral' },
  AS_PLANNED: { label: 'Within plan', tone: 'good' },
  ABOVE_PLAN: { label: 'Above plan', tone: 'warn' },
  BELOW_PLAN: { label: 'Below plan', tone: 'info' },
  CANCELLED: { label: 'Cancelled', tone: 'bad' },
};

export function VolumeStatusBadge({ status }: { status: VolumeStatus }): ReactNode {
  return <Badge tone={VOLUME_STATUS[status].tone}>{VOLUME_STATUS[status].label}</Badge>;
}
