'use client';

import { KeyRound, LayoutGrid, Network, UserRound } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { paths } from '@/lib/paths';
import { useViewer } from '@/lib/scope';
import { Frame } from './frame';
import { isWithin, NavGroup, NavLink } from './nav';

const ALLIANCES_SHOWN = 8;

/** The frame of the pages that belong to no alliance. */
export function OutsideFrame({ children }: { children: ReactNode }): ReactNode {
  const { alliances } = useViewer();
  const pathname = usePathname();
  const navigation = (
    <>
      <NavGroup>
        <NavLink
          href="/alliances"
          icon={LayoutGrid}
          current={pathname === '/' || isWithin(pathname, '/alliances')}
        >
          Alliances
        </NavLink>
        {alliances.slice(0, ALLIANCES_SHOWN).map(({ id, name }) => (
          <NavLink key={id} href={paths.alliance(id)} icon={Network}>
            {name}
          </NavLink>
        ))}
      </NavGroup>
      <NavGroup title="You">
        <NavLink href="/account" icon={UserRound}>
          Account
        </NavLink>
        <NavLink href="/tokens" icon={KeyRound}>
          API tokens
        </NavLink>
      </NavGroup>
    </>
  );
  return <Frame navigation={navigation}>{children}</Frame>;
}
