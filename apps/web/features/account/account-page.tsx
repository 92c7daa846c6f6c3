'use client';

import { signIn } from 'next-auth/react';
import type { ReactNode } from 'react';
import {
  Badge,
  Button,
  Form,
  FormActions,
  Loaded,
  Page,
  Section,
  SubmitButton,
  TextField,
  TextLink,
  toast,
  useForm,
} from '@/kit';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { PasswordForm } from './password-form';

const AccountQuery = graphql(`
  query Account {
    account {
      name
      email
      hasPassword
      hasOidcIdentity
    }
    signInOptions {
      oidcName
    }
  }
`);

const AccountUpdate = graphql(`
  mutation AccountUpdate($input: AccountUpdateInput!) {
    accountUpdate(input: $input) {
      errors {
        field
        message
      }
    }
  }
`);

function NameForm({ name }: { name: string }): ReactNode {
  const update = useGraphMutation(AccountUpdate);
  const form = useForm({
    initial: { name },
    submit: (input) => update({ input }).then((reply) => reply.accountUpdate),
    onSuccess: () => toast('Name saved'),
  });
  return (
    <Form form={form} className="max-w-sm">
      <TextField {...form.field('name')} label="Name" autoComplete="name" required />
      <FormActions>
        <SubmitButton variant="secondary">Save name</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function AccountPage(): ReactNode {
  const query = useGraphQuery(AccountQuery, {});
  return (
    <Page title="Account" description={query.data && `You sign in as ${query.data.account.email}.`}>
      <Loaded query={query}>
        {({ account, signInOptions: { oidcName } }) => (
          <>
            <Section title="Profile">
              <NameForm name={account.name} />
            </Section>
            <Section title="Password" description="Changing it signs you out on every other device, at once.">
              {account.hasPassword ? (
                <PasswordForm email={account.email} />
              ) : (
                <p>
                  You have no password. To set one,{' '}
                  <TextLink href="/forgot-password">get a reset link</TextLink>.
                </p>
              )}
            </Section>
            {oidcName && (
              <Section
                title="Single sign-on"
                description="Your provider must know you by the same email address."
              >
                <div>
                  {account.hasOidcIdentity ? (
                    <Badge tone="good">Connected to {oidcName}</Badge>
                  ) : (
                    <Button onClick={() => void signIn('oidc', { callbackUrl: '/account' })}>
                      Connect {oidcName}
                    </Button>
                  )}
                </div>
              </Section>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
