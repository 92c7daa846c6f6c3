'use client';

import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Anchor } from './anchor';
import { Button, type ButtonProps } from './button';

export interface MenuItem {
  label: string;
  href?: string;
  download?: boolean | string;
  onSelect?: () => void;
}

interface MenuProps extends Pick<ButtonProps, 'size' | 'variant'> {
  label?: string;
  icon?: LucideIcon;
  /** A button to open the menu with, in place of the usual one. */
  trigger?: ReactElement;
  items: readonly MenuItem[];
}

const ITEM =
  'block cursor-pointer truncate rounded px-2 py-1.5 outline-none data-highlighted:bg-accent-soft data-highlighted:text-accent';

export function Menu({ label, trigger, items, ...button }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {trigger ?? (
          <Button {...button}>
            {label}
            <ChevronDown aria-hidden className="size-3.5 text-muted" />
          </Button>
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-xs min-w-48 overflow-y-auto rounded-lg border bg-surface p-1 shadow-lg outline-none"
        >
          {items.map(({ label, href, download, onSelect }, index) => (
            <DropdownMenu.Item key={index} asChild={href !== undefined} onSelect={onSelect} className={ITEM}>
              {href === undefined ? (
                label
              ) : (
                <Anchor href={href} download={download}>
                  {label}
                </Anchor>
              )}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
