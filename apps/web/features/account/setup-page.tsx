'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthFrame, Form, Loaded, Notice, SubmitButton, TextField, TextLink, useForm } from '@/kit';
import { graphql, request, useGraphQuery } from '@/lib/graphql';
import { NewPasswordField } from './new-password-field';
import { enterWith } from './sign-in';

const SetupLinkQuery = graphql(`
  query SetupLink($token: String!) {
    setupLinkUsable(token: $token)
  }
`);

const SetupComplete = graphql(`
  mutation SetupComplete($input: SetupCompleteInput!) {
    setupComplete(input: $input) {
      email
      errors {
        field
        message
      }
    }
  }
`);

export function SetupPage(): ReactNode {
  const token = useSearchParams().get('token') ?? '';
  const link = useGraphQuery(SetupLinkQuery, { token }, { staleTime: Infinity });
  const form = useForm({
    initial: { name: '', email: '', password: '' },
    async submit(values) {
      const { setupComplete } = await request(SetupComplete, { input: { token, ...values } });
      if (setupComplete.email) await enterWith(setupComplete.email, values.password);
      return setupComplete;
    },
  });

  return (
    <AuthFrame
      title="Create a coordinator’s account"
      description="A coordinator sets up an alliance, invites its carriers and plans each round."
      footer={<TextLink href="/sign-in">Sign in instead</TextLink>}
    >
      <Loaded query={link}>
        {({ setupLinkUsable }) =>
          setupLinkUsable ? (
            <Form form={form}>
              <TextField {...form.field('name')} label="Name" autoComplete="name" required />
              <TextField
                {...form.field('email')}
                label="Email"
                type="email"
                autoComplete="username"
                required
              />
              <NewPasswordField {...form.field('password')} label="Password" />
              <SubmitButton className="w-full">Create account</SubmitButton>
            </Form>
          ) : (
            <Notice tone="warn" title="This link has been used or has expired">
              Whoever runs this installation can make another with <code>interline add-coordinator</code>.
            </Notice>
          )
        }
      </Loaded>
    </AuthFrame>
  );
}
