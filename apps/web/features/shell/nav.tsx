'use client';

import { ChevronsUpDown, type LucideIcon } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { Anchor } from '@/kit';

export function NavGroup({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <div>
      {title && <p className="truncate px-2 pb-1 text-xs font-medium text-muted">{title}</p>}
      <ul className="space-y-px">{children}</ul>
    </div>
  );
}

interface NavLinkProps {
  href: string;
  icon: LucideIcon;
  /** Whether the reader is there. By default, on that page or any below it. */
  current?: boolean;
  children: ReactNode;
}

export function isWithin(pathname: string, href: string): boolean {
  return `${pathname}/`.startsWith(`${href}/`);
}

export function NavLink({ href, icon: Icon, current, children }: NavLinkProps): ReactNode {
  const pathname = usePathname();
  return (
    <li>
      <Anchor
        href={href}
        aria-current={(current ?? isWithin(pathname, href)) ? 'page' : undefined}
        className="flex h-10 items-center gap-2.5 rounded-md px-2 text-muted hover:bg-line/50 hover:text-ink aria-[current]:bg-line/70 aria-[current]:font-medium aria-[current]:text-ink lg:h-8"
      >
        <Icon aria-hidden className="size-4 shrink-0" strokeWidth={1.75} />
        <span className="truncate">{children}</span>
      </Anchor>
    </li>
  );
}

/** The two-line button that opens one of the sidebar's menus. */
export function SwitchButton({
  name,
  detail,
  ...button
}: { name: string; detail: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      {...button}
      className="flex w-full items-center gap-2 rounded-md px-2 py-1.5 text-left hover:bg-line/50"
    >
      <span className="min-w-0 flex-1">
        <span className="block truncate font-medium">{name}</span>
        <span className="block truncate text-xs text-muted">{detail}</span>
      </span>
      <ChevronsUpDown aria-hidden className="size-3.5 shrink-0 text-muted" />
    </button>
  );
}
