'use client';

import clsx from 'clsx';
import { MenuIcon, X } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { Anchor, IconButton, Logo } from '@/kit';
import { AccountMenu } from './account-menu';

/** The sidebar and the page beside it. On a phone the sidebar folds into a menu. */
export function Frame({ navigation, children }: { navigation: ReactNode; children: ReactNode }): ReactNode {
  const pathname = usePathname();
  // Remembering where the menu was opened closes it on the way to any other page.
  const [openAt, setOpenAt] = useState<string>();
  if (openAt && openAt !== pathname) setOpenAt(undefined);
  const open = openAt === pathname;

  return (
    <div className="min-h-dvh lg:flex print:block">
      <a
        href="#content"
        className="sr-only z-50 rounded bg-surface focus:not-sr-only focus:fixed focus:top-2 focus:left-2 focus:p-2"
      >
        Skip to content
      </a>
      <header className="flex shrink-0 flex-col border-b bg-canvas lg:sticky lg:top-0 lg:h-dvh lg:w-56 lg:border-r lg:border-b-0 print:hidden">
        <div className="flex h-13 shrink-0 items-center justify-between px-4">
          <Anchor href="/" className="flex rounded">
            <Logo />
          </Anchor>
          <IconButton
            label="Menu"
            icon={open ? X : MenuIcon}
            aria-expanded={open}
            onClick={() => setOpenAt(open ? undefined : pathname)}
            className="size-9 lg:hidden"
          />
        </div>
        <div className={clsx('min-h-0 flex-1 flex-col lg:flex', open ? 'flex' : 'hidden')}>
          <nav aria-label="Main" className="flex-1 space-y-4 overflow-y-auto px-2 py-1">
            {navigation}
          </nav>
          <div className="mt-2 border-t p-2">
            <AccountMenu />
          </div>
        </div>
      </header>
      <main id="content" className="min-w-0 flex-1">
        <div className="mx-auto max-w-7xl px-4 py-5 sm:px-8 sm:py-7 print:max-w-none print:p-0">
          {children}
        </div>
      </main>
    </div>
  );
}
