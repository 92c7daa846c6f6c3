'use client';

import { signOut } from 'next-auth/react';
import type { ReactNode } from 'react';
import { Menu } from '@/kit';
import { useViewer } from '@/lib/scope';
import { SwitchButton } from './nav';

async function leave(): Promise<void> {
  await signOut({ redirect: false });
  // A full page load, so that nothing of the ended session stays in memory.
  location.assign('/sign-in');
}

export function AccountMenu(): ReactNode {
  const viewer = useViewer();
  return (
    <Menu
      trigger={<SwitchButton name={viewer.name} detail={viewer.email} />}
      items={[
        { label: 'Account', href: '/account' },
        { label: 'API tokens', href: '/tokens' },
        { label: 'Sign out', onSelect: leave },
      ]}
    />
  );
}
