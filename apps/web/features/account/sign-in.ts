import { getCsrfToken } from 'next-auth/react';
import type { Payload } from '@/kit';
import { graphql } from '@/lib/graphql';

export const SignInOptionsQuery = graphql(`
  query SignInOptions {
    signInOptions {
      oidcName
      mailsResetLinks
    }
  }
`);

const REFUSALS = new Map([
  ['CredentialsSignin', 'The email or the password is wrong.'],
  ['TooManyAttempts', 'Too many attempts. Try again in a quarter of an hour, or reset your password.'],
  ['NoEmail', 'Your provider did not confirm an email address for you.'],
  [
    'NotConnected',
    'This address has an account already. Sign in with its password, then connect single sign-on under Account.',
  ],
  [
    'ConnectedElsewhere',
    'That identity does not belong to the account you are signed in with. Sign out first.',
  ],
  ['OAuthSignin', 'The single sign-on provider cannot be reached. Try again, or use your password.'],
]);

export function describeRefusal(code: string): string {
  return REFUSALS.get(code) ?? 'Signing in did not work. Try again.';
}

/** next-auth's own `signIn` leaves the page, and so loses the input, when the server cannot be reached. */
export async function signInWithPassword(email: string, password: string): Promise<Payload> {
  const csrfToken = (await getCsrfToken()) ?? '';
  const response = await fetch('/api/auth/callback/credentials', {
    method: 'POST',
    body: new URLSearchParams({ email, password, csrfToken, callbackUrl: '/', json: 'true' }),
  }).catch(() => {
    throw new Error('Interline cannot be reached. Check your connection and try again.');
  });
  const { url } = (await response.json().catch(() => ({}))) as { url?: string };
  const outcome = new URL(url ?? '/unknown', window.location.origin);
  if (outcome.pathname === '/') return {};
  return { errors: [{ message: describeRefusal(outcome.searchParams.get('error') ?? '') }] };
}

/** Anyone can put a `callbackUrl` in a link, so it is followed only within this site. */
export function ownPage(callbackUrl: string | null): string {
  const { origin } = window.location;
  try {
    const url = new URL(callbackUrl ?? '/', origin);
    return url.origin === origin ? url.href : '/';
  } catch {
    return '/';
  }
}

/** Signs in with a password that has just been set. A full page load drops what the last person had cached. */
export async function enterWith(email: string, password: string, page = '/'): Promise<void> {
  const signedIn = await signInWithPassword(email, password).then(
    ({ errors }) => !errors,
    () => false,
  );
  window.location.replace(signedIn ? page : '/sign-in');
}
