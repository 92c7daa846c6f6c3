'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthFrame, Form, Loaded, Notice, SubmitButton, TextLink, useForm } from '@/kit';
import { graphql, request, useGraphQuery } from '@/lib/graphql';
import { NewPasswordField } from './new-password-field';
import { enterWith } from './sign-in';

const ResetLinkQuery = graphql(`
  query PasswordResetLink($token: String!) {
    passwordResetLinkUsable(token: $token)
  }
`);

const PasswordResetComplete = graphql(`
  mutation PasswordResetComplete($input: PasswordResetCompleteInput!) {
    passwordResetComplete(input: $input) {
      email
      errors {
        field
        message
      }
    }
  }
`);

export function ResetPasswordPage(): ReactNode {
  const token = useSearchParams().get('token') ?? '';
  const link = useGraphQuery(ResetLinkQuery, { token }, { staleTime: Infinity });
  const form = useForm({
    initial: { password: '' },
    async submit({ password }) {
      const { passwordResetComplete } = await request(PasswordResetComplete, { input: { token, password } });
      if (passwordResetComplete.email) await enterWith(passwordResetComplete.email, password);
      return passwordResetComplete;
    },
  });

  return (
    <AuthFrame
      title="Choose a new password"
      description="This signs you out everywhere else, and revokes your API tokens."
      footer={<TextLink href="/sign-in">Back to sign in</TextLink>}
    >
      <Loaded query={link}>
        {({ passwordResetLinkUsable }) =>
          passwordResetLinkUsable ? (
            <Form form={form}>
              <NewPasswordField {...form.field('password')} label="New password" />
              <SubmitButton className="w-full">Save and sign in</SubmitButton>
            </Form>
          ) : (
            <Notice tone="warn" title="This link has been used or has expired">
              <TextLink href="/forgot-password">Get a new link</TextLink>
            </Notice>
          )
        }
      </Loaded>
    </AuthFrame>
  );
}
