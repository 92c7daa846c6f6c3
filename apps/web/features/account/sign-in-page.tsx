'use client';

import { useSearchParams } from 'next/navigation';
import { signIn } from 'next-auth/react';
import type { ReactNode } from 'react';
import { AuthFrame, Button, Form, Loading, Notice, SubmitButton, TextField, TextLink, useForm } from '@/kit';
import { useGraphQuery } from '@/lib/graphql';
import { describeRefusal, ownPage, SignInOptionsQuery, signInWithPassword } from './sign-in';

export function SignInPage(): ReactNode {
  const search = useSearchParams();
  const refusal = search.get('error');
  const destination = (): string => ownPage(search.get('callbackUrl'));
  const options = useGraphQuery(SignInOptionsQuery, {});
  const oidcName = options.data?.signInOptions.oidcName;
  const form = useForm({
    initial: { email: '', password: '' },
    submit: ({ email, password }) => signInWithPassword(email, password),
    // A full page load drops what the last person had cached.
    onSuccess: () => window.location.replace(destination()),
  });

  return (
    <AuthFrame title="Sign in" footer="No account yet? Ask your alliance’s coordinator for an invitation.">
      {refusal && form.problems.length === 0 && <Notice tone="bad">{describeRefusal(refusal)}</Notice>}
      {/* What is typed before the page's scripts have run would be lost, so the form waits for them. */}
      {options.isPending && !options.isFetched ? (
        <Loading />
      ) : (
        <Form form={form}>
          <TextField {...form.field('email')} label="Email" type="email" autoComplete="username" required />
          <TextField
            {...form.field('password')}
            label="Password"
            type="password"
            autoComplete="current-password"
            required
          />
          <SubmitButton className="w-full">Sign in</SubmitButton>
        </Form>
      )}
      {oidcName && (
        <Button className="w-full" onClick={() => void signIn('oidc', { callbackUrl: destination() })}>
          Continue with {oidcName}
        </Button>
      )}
      <p className="text-center">
        <TextLink href="/forgot-password">Forgotten your password?</TextLink>
      </p>
    </AuthFrame>
  );
}
