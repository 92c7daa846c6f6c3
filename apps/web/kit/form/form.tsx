'use client';

import clsx from 'clsx';
import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { Button, type ButtonProps } from '../button';
import { Notice } from '../notice';
import { describeProblems, type Problem } from '../payload';
import { reveal } from '../reveal';
import { fieldNameOf, type FormState } from './use-form';

const BusyContext = createContext(false);

interface FormProps {
  form: Pick<FormState<unknown>, 'busy' | 'problems' | 'submit'>;
  className?: string;
  children: ReactNode;
}

export function Form({ form: { busy, problems, submit }, className, children }: FormProps): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const [unplaced, setUnplaced] = useState<readonly Problem[]>([]);

  // A problem whose field is not on screen must still be told.
  useEffect(() => {
    const isShown = (name = ''): boolean => Boolean(element.current?.elements.namedItem(name));
    setUnplaced(problems.filter((problem) => !isShown(fieldNameOf(problem))));
  }, [problems]);

  useEffect(() => {
    const invalid = element.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (busy || !invalid) return;
    invalid.closest('details')?.setAttribute('open', '');
    invalid.focus();
  }, [busy]);

  return (
    <form
      ref={element}
      // Should it be sent before the page's scripts have run, no password ends up in the address.
      method="post"
      className={clsx('space-y-4', className)}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        void submit();
      }}
    >
      {unplaced.length > 0 && (
        <div ref={reveal}>
          <Notice tone="bad">{describeProblems(unplaced)}</Notice>
        </div>
      )}
      <BusyContext value={busy}>{children}</BusyContext>
    </form>
  );
}

/** Fields side by side, where there is room. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid items-start gap-4 sm:auto-cols-fr sm:grid-flow-col">{children}</div>;
}

/** A long form's buttons can be `pinned` to the foot of the window. */
export function FormActions({ pinned, children }: { pinned?: boolean; children: ReactNode }): ReactNode {
  return (
    <div
      className={clsx(
        'flex flex-wrap items-center gap-2',
        pinned ? 'sticky bottom-0 border-t bg-surface py-3' : 'pt-1',
      )}
    >
      {children}
    </div>
  );
}

export function SubmitButton(props: ButtonProps): ReactNode {
  return <Button type="submit" variant="primary" busy={use(BusyContext)} {...props} />;
}
