'use client';

import clsx from 'clsx';
import { type ReactNode, useId } from 'react';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  description?: ReactNode;
}

export interface LabelProps {
  label: string;
  /** Keeps the label for screen readers only, as in a table's filters. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  name?: string;
  required?: boolean;
  disabled?: boolean;
  autoFocus?: boolean;
  placeholder?: string;
  className?: string;
}

export interface FieldProps<Value> extends LabelProps {
  value: Value;
  onChange: (value: NoInfer<Value>) => void;
}

interface ControlProps extends Pick<
  LabelProps,
  'name' | 'required' | 'disabled' | 'autoFocus' | 'placeholder'
> {
  id: string;
  'aria-invalid'?: true;
  'aria-describedby'?: string;
}

/** The label, hint and error round a control, tied to it for screen readers. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
  ...control
}: LabelProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className={clsx('relative min-w-0', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1 block text-[13px] font-medium'}>
        {label}
      </label>
      {children({ ...control, id, 'aria-invalid': error ? true : undefined, 'aria-describedby': noteId })}
      <FieldNote id={noteId} hint={hint} error={error} />
    </div>
  );
}

export function FieldNote({
  id,
  hint,
  error,
}: { id?: string } & Pick<LabelProps, 'hint' | 'error'>): ReactNode {
  if (!error && !hint) return null;
  return (
    <p
      id={id}
      role={error ? 'alert' : undefined}
      className={clsx('mt-1 text-xs', error ? 'text-bad' : 'text-muted')}
    >
      {error ?? hint}
    </p>
  );
}
