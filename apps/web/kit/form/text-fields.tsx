'use client';

import type { ComponentProps, ReactNode } from 'react';
import { Field, type FieldProps } from './field';

type InputProps = Pick<
  ComponentProps<'input'>,
  'type' | 'autoComplete' | 'minLength' | 'maxLength' | 'readOnly'
>;

export function TextField({
  value,
  onChange,
  type,
  autoComplete = 'off',
  minLength,
  maxLength,
  readOnly,
  ...field
}: FieldProps<string> & InputProps): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          {...{ type, autoComplete, minLength, maxLength, readOnly, value }}
          onChange={(event) => onChange(event.target.value)}
          className="control"
        />
      )}
    </Field>
  );
}

export function TextAreaField({
  value,
  onChange,
  rows = 3,
  maxLength,
  ...field
}: FieldProps<string> & { rows?: number; maxLength?: number }): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          {...control}
          {...{ rows, maxLength, value }}
          onChange={(event) => onChange(event.target.value)}
          className="control block"
        />
      )}
    </Field>
  );
}
