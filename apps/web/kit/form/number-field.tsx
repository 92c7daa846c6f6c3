'use client';

import { type ReactNode, useState } from 'react';
import { numberToText, readNumber } from '@/lib/read-number';
import { Field, type FieldProps } from './field';

interface NumberFieldProps extends FieldProps<number | null> {
  unit?: string;
  whole?: boolean;
}

/** A number as people write it ("€ 1.250,50"). An empty field is `null`; an unreadable one stops the form. */
export function NumberField({ value, onChange, unit, whole, error, ...field }: NumberFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; value: number | null; problem?: string }>();
  const [left, setLeft] = useState(false);
  // What was typed gives way when the form sets another value.
  const draft = typed?.value === value ? typed : undefined;

  function type(text: string): void {
    const reading = readNumber(text, { whole, unit });
    setTyped({ text, ...reading });
    setLeft(false);
    onChange(reading.value);
  }

  function leave(): void {
    setLeft(true);
    if (!draft?.problem) setTyped(undefined);
  }

  return (
    <Field {...field} error={(left ? draft?.problem : undefined) ?? error}>
      {(control) => (
        <div className="relative">
          <input
            {...control}
            ref={(input) => input?.setCustomValidity(draft?.problem ?? '')}
            autoComplete="off"
            value={draft?.text ?? numberToText(value)}
            onChange={(event) => type(event.target.value)}
            onBlur={leave}
            className="control tabular-nums"
            style={unit ? { paddingRight: `${Math.min(unit.length, 14) + 2}ch` } : undefined}
          />
          {unit && (
            <span className="pointer-events-none absolute top-1/2 right-2.5 max-w-[14ch] -translate-y-1/2 truncate text-muted">
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}
