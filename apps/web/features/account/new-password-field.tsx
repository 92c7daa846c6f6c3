'use client';

import { type ReactNode, useState } from 'react';
import { CheckboxField, type FieldProps, TextField } from '@/kit';

/** Showing the password catches a slip as well as typing it twice does. */
export function NewPasswordField(field: FieldProps<string>): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="space-y-2">
      <TextField
        {...field}
        type={shown ? 'text' : 'password'}
        autoComplete="new-password"
        hint="At least 8 characters."
        required
      />
      <CheckboxField label="Show what I type" value={shown} onChange={setShown} />
    </div>
  );
}
