'use client';

import clsx from 'clsx';
import { type ReactNode, useId } from 'react';
import { Field, FieldNote, type FieldProps, type Option } from './field';

interface ChoiceProps<Value extends string> extends FieldProps<Value> {
  options: readonly Option<NoInfer<Value>>[];
}

export function SelectField<Value extends string>({
  value,
  onChange,
  options,
  placeholder,
  ...field
}: ChoiceProps<Value>): ReactNode {
  const chosen = options.some((option) => option.value === value);
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={chosen ? value : ''}
          onChange={(event) => onChange(event.target.value as Value)}
          className="control truncate px-1.5"
        >
          {!chosen && <option value="">{placeholder ?? 'Choose…'}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function RadioField<Value extends string>({
  label,
  hideLabel,
  name,
  value,
  onChange,
  options,
  disabled,
  className,
  hint,
  error,
}: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <fieldset disabled={disabled} className={clsx('min-w-0', className)}>
      <legend className={hideLabel ? 'sr-only' : 'mb-1 text-[13px] font-medium'}>{label}</legend>
      <div className="divide-y overflow-hidden rounded-lg border">
        {options.map((option) => (
          <label
            key={option.value}
            className="flex cursor-pointer gap-2.5 px-3 py-2 has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name ?? id}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
              className="mt-0.5 size-4 shrink-0"
            />
            <span>
              <span className="font-medium">{option.label}</span>
              {option.description && (
                <span className="block text-[13px] text-muted">{option.description}</span>
              )}
            </span>
          </label>
        ))}
      </div>
      <FieldNote hint={hint} error={error} />
    </fieldset>
  );
}

export function CheckboxField({
  label,
  hideLabel,
  name,
  value,
  onChange,
  disabled,
  className,
  hint,
  error,
}: FieldProps<boolean>): ReactNode {
  return (
    <div className={clsx('relative', className)}>
      <label className="flex w-fit cursor-pointer gap-2">
        <input
          type="checkbox"
          name={name}
          checked={value}
          disabled={disabled}
          onChange={(event) => onChange(event.target.checked)}
          className="mt-0.5 size-4 shrink-0"
        />
        <span className={clsx(hideLabel && 'sr-only')}>{label}</span>
      </label>
      <div className="pl-6">
        <FieldNote hint={hint} error={error} />
      </div>
    </div>
  );
}
