'use client';

import { Popover } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button } from '../button';
import { ComboField } from '../form/combo-field';
import type { FieldProps, Option } from '../form/field';
import { Form, FormActions, SubmitButton } from '../form/form';
import { NumberField } from '../form/number-field';
import { TextField } from '../form/text-fields';
import { useForm } from '../form/use-form';
import { isConflict } from '../payload';

interface EditableProps<Value> {
  /** Names the cell, record included: "Volume of order A-17". */
  label: string;
  value: Value;
  /** Returns the mutation's payload. */
  onSave: (value: Value) => Promise<unknown>;
  /** What the cell shows, if not the bare value. */
  display?: ReactNode;
  hint?: ReactNode;
  required?: boolean;
  readOnly?: boolean;
}

interface EditorProps<Value> extends EditableProps<Value> {
  children: (field: FieldProps<Value>) => ReactNode;
}

/** A cell that opens a field over itself. Enter saves, Escape gives up, and a refusal keeps what was typed. */
export function Editable<Value>({ display, readOnly, ...editor }: EditorProps<Value>): ReactNode {
  const [open, setOpen] = useState(false);
  if (readOnly) return display;
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger
        title="Edit"
        className="relative -mx-1.5 min-h-6 min-w-8 rounded px-1.5 [text-align:inherit] decoration-line-strong decoration-dotted underline-offset-4 hover:bg-accent-soft hover:no-underline not-print:underline"
      >
        <span className="sr-only select-none">{editor.label}: </span>
        {display}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Edit: ${editor.label}`}
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onEscapeKeyDown={(event) =>
            (event.target as Element).ariaExpanded === 'true' && event.preventDefault()
          }
          className="z-50 w-72 rounded-lg border bg-surface p-3 shadow-lg"
        >
          <Editor {...editor} display={display} onClose={() => setOpen(false)} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Editor<Value>({
  label,
  hint,
  display,
  required,
  value,
  onSave,
  onClose,
  children,
}: EditorProps<Value> & { onClose: () => void }): ReactNode {
  // Saving against the record as it was when editing began lets the API notice a colleague's change since.
  const [opened] = useState({ value, onSave });
  const [overtaken, setOvertaken] = useState(false);
  const form = useForm({
    initial: { value },
    async submit(values) {
      if (!overtaken && values.value === opened.value) return;
      const payload = await (overtaken ? onSave : opened.onSave)(values.value);
      if (isConflict(payload)) setOvertaken(true);
      return payload;
    },
    onSuccess: onClose,
  });
  return (
    <Form form={form} className="space-y-2!">
      {children({
        ...form.field('value'),
        label,
        required,
        hint: overtaken ? <>It now reads {display}. Save again to replace that.</> : hint,
      })}
      <FormActions>
        <SubmitButton size="sm">Save</SubmitButton>
        <Button size="sm" variant="ghost" onClick={onClose}>
          Cancel
        </Button>
      </FormActions>
    </Form>
  );
}

export function EditableText(props: EditableProps<string>): ReactNode {
  return (
    <Editable display={props.value || '–'} {...props}>
      {(field) => <TextField {...field} />}
    </Editable>
  );
}

export function EditableNumber({
  unit,
  whole,
  ...props
}: EditableProps<number | null> & { unit?: string; whole?: boolean }): ReactNode {
  return (
    <Editable {...props} display={props.display ?? props.value?.toLocaleString() ?? '–'}>
      {(field) => <NumberField {...field} unit={unit} whole={whole} />}
    </Editable>
  );
}

export function EditableChoice({
  options,
  ...props
}: EditableProps<string> & { options: readonly Option[] }): ReactNode {
  return (
    <Editable
      display={options.find((option) => option.value === props.value)?.label ?? '–'}
      required
      {...props}
    >
      {(field) => <ComboField {...field} options={options} />}
    </Editable>
  );
}
