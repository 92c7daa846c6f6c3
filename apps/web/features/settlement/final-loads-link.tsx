import type { ReactNode } from 'react';
import { LinkButton } from '@/kit';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';

export function FinalLoadsLink(): ReactNode {
  const [alliance, { id, publishedRunId }] = [useAlliance(), useRound()];
  return (
    publishedRunId && (
      <LinkButton href={paths.run(alliance.id, id, publishedRunId, 'plan?volumes=ACTUAL')}>
        Final load plans
      </LinkButton>
    )
  );
}
