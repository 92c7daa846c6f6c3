'use client';

import { type ReactNode, useState } from 'react';
import { Field } from '@/kit';

interface SettingInputProps {
  label: string;
  hint?: string;
  placeholder?: string;
  className?: string;
  value: string;
  /** Called on Enter and on leaving the field, not on every key: each call has the file read again. */
  onCommit: (text: string | undefined) => void;
}

export function SettingInput({ value, onCommit, ...field }: SettingInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();

  function commit(): void {
    if (typed !== undefined && typed !== value) onCommit(typed.trim() || undefined);
    setTyped(undefined);
  }

  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          autoComplete="off"
          className="control"
          value={typed ?? value}
          onChange={(event) => setTyped(event.target.value)}
          onBlur={commit}
          onKeyDown={(event) => event.key === 'Enter' && commit()}
        />
      )}
    </Field>
  );
}
