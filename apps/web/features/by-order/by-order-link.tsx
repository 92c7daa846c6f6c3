import type { ReactNode } from 'react';
import { TextLink } from '@/kit';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';

export function ByOrderLink({ runId, carrierId }: { runId: string; carrierId?: string }): ReactNode {
  const page = paths.run(useAlliance().id, useRound().id, runId, 'by-order');
  return (
    <p className="print:hidden">
      <TextLink href={carrierId ? `${page}?carrier=${carrierId}` : page}>
        See where the saving comes from, order by order
      </TextLink>
    </p>
  );
}
