'use client';

import type { ReactNode } from 'react';
import { CheckboxField, Form, FormActions, SubmitButton, TextField, toast, useForm } from '@/kit';
import { graphql, request } from '@/lib/graphql';
import { NewPasswordField } from './new-password-field';
import { signInWithPassword } from './sign-in';

const PasswordChange = graphql(`
  mutation PasswordChange($input: PasswordChangeInput!) {
    passwordChange(input: $input) {
      changed
      errors {
        field
        message
      }
    }
  }
`);

export function PasswordForm({ email }: { email: string }): ReactNode {
  const form = useForm({
    initial: { currentPassword: '', newPassword: '', keepApiTokens: false },
    async submit(input) {
      const { passwordChange } = await request(PasswordChange, { input });
      // The change ends this browser's sign-in too.
      return passwordChange.changed ? signInWithPassword(email, input.newPassword) : passwordChange;
    },
    onSuccess(): void {
      form.reset();
      toast('Password changed');
    },
  });

  return (
    <Form form={form} className="max-w-sm">
      <TextField
        {...form.field('currentPassword')}
        label="Current password"
        type="password"
        autoComplete="current-password"
        required
      />
      <NewPasswordField {...form.field('newPassword')} label="New password" />
      <CheckboxField
        {...form.field('keepApiTokens')}
        label="Keep my API tokens"
        hint="Otherwise they are revoked."
      />
      <FormActions>
        <SubmitButton>Change password</SubmitButton>
      </FormActions>
    </Form>
  );
}
