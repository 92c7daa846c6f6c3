'use client';

import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths } from '@/lib/paths';
import { useAlliance } from '@/lib/scope';
import { LinkButton } from './button';
import { Empty } from './states';

/** Spares a carrier the API's refusal. It is the API, not this, that keeps the data from them. */
export function CoordinatorOnly({ children }: { children: ReactNode }): ReactNode {
  const alliance = useAlliance();
  if (alliance.isCoordinator) return children;
  return (
    <Empty
      icon={Lock}
      title="This page is the coordinator’s"
      action={<LinkButton href={paths.alliance(alliance.id)}>Go to Home</LinkButton>}
    >
      It covers every member, and no carrier sees another’s figures.
    </Empty>
  );
}
