'use client';

import { type ReactNode, useState } from 'react';
import { AuthFrame, Form, Loaded, Notice, SubmitButton, TextField, TextLink, useForm } from '@/kit';
import { graphql, request, useGraphQuery } from '@/lib/graphql';
import { SignInOptionsQuery } from './sign-in';

const PasswordResetRequest = graphql(`
  mutation PasswordResetRequest($input: PasswordResetRequestInput!) {
    passwordResetRequest(input: $input) {
      errors {
        field
        message
      }
    }
  }
`);

function RequestForm(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const form = useForm({
    initial: { email: '' },
    submit: (input) => request(PasswordResetRequest, { input }).then((reply) => reply.passwordResetRequest),
    onSuccess: (_, { email }) => setSentTo(email),
  });

  if (sentTo !== undefined) {
    return (
      <Notice tone="good" title="Check your mail">
        If {sentTo} has an account, a link is on its way. It works for an hour.
      </Notice>
    );
  }
  return (
    <Form form={form}>
      <TextField {...form.field('email')} label="Email" type="email" autoComplete="username" required />
      <SubmitButton className="w-full">Send me a link</SubmitButton>
    </Form>
  );
}

export function ForgotPasswordPage(): ReactNode {
  const options = useGraphQuery(SignInOptionsQuery, {});
  return (
    <AuthFrame title="Reset your password" footer={<TextLink href="/sign-in">Back to sign in</TextLink>}>
      <Loaded query={options}>
        {({ signInOptions }) =>
          signInOptions.mailsResetLinks ? (
            <RequestForm />
          ) : (
            <Notice tone="info" title="This installation sends no mail">
              Ask whoever runs it for a link. They make one with <code>interline reset-password</code>.
            </Notice>
          )
        }
      </Loaded>
    </AuthFrame>
  );
}
