'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { IconButton } from './button';

interface DialogProps {
  open: boolean;
  onClose: () => void;
  title: string;
  description?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ open, onClose, title, description, wide, children }: DialogProps): ReactNode {
  const opener = useRef<Element>(null);
  return (
    <Radix.Root open={open} onOpenChange={(isOpen) => !isOpen && onClose()}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 overflow-y-auto bg-ink/40 px-3">
          <Radix.Content
            {...(!description && { 'aria-describedby': undefined })}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
            // A stray click, or Escape meant for a field's list of choices, must not throw input away.
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) =>
              (event.target as Element).ariaExpanded === 'true' && event.preventDefault()
            }
            className={clsx(
              'relative mx-auto my-3 space-y-4 sm:my-[6vh] rounded-xl bg-surface p-5 shadow-xl outline-none',
              wide ? 'max-w-3xl' : 'max-w-lg',
            )}
          >
            <div className="space-y-1 pr-8">
              <Radix.Title className="text-base font-semibold wrap-anywhere">{title}</Radix.Title>
              {description && <Radix.Description className="text-muted">{description}</Radix.Description>}
            </div>
            <div className="m-0 space-y-4">{children}</div>
            <IconButton label="Close" icon={X} onClick={onClose} className="absolute top-4 right-4" />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
