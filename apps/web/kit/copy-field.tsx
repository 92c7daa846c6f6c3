'use client';

import { Copy } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from './button';
import { Field } from './form/field';
import { toast } from './toast';

/** A link or secret to be taken elsewhere. */
export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: ReactNode;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      toast('Copied');
    } catch {
      // Browsers offer the clipboard only over HTTPS and on this machine.
      toast('The text is selected: copy it with your keyboard.');
    }
  }

  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <div className="flex gap-2">
          <input
            {...control}
            ref={input}
            readOnly
            value={value}
            onFocus={(event) => event.target.select()}
            className="control font-mono"
          />
          <Button icon={Copy} onClick={copy}>
            Copy
          </Button>
        </div>
      )}
    </Field>
  );
}
