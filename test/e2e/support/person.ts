import { randomUUID } from 'node:crypto';
import { type APIRequestContext, expect, type Page } from '@playwright/test';

export interface Credentials {
  email: string;
  password: string;
}

/** Someone with a browser of their own. */
export interface Person extends Credentials {
  page: Page;
  /** Calls the API as this person, and returns `data`. Any error, also in a payload, fails the test. */
  graphql(query: string, variables?: object): Promise<any>;
  /** Calls a mutation likewise, and returns the `selection` from its payload. */
  mutate(name: string, input: object, selection?: string): Promise<any>;
}

export function newCredentials(role: string): Credentials {
  return { email: `${role}-${randomUUID().slice(0, 8)}@example.test`, password: randomUUID() };
}

export async function callApi(request: APIRequestContext, query: string, variables?: object) {
  const reply = await (await request.post('/graphql', { data: { query, variables } })).json();
  expect(reply.errors, query).toBeUndefined();
  for (const payload of Object.values<any>(reply.data)) expect(payload?.errors ?? [], query).toEqual([]);
  return reply.data;
}

export async function callMutation(request: APIRequestContext, name: string, input: object, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} errors { field message } } }`;
  return (await callApi(request, query, { input }))[name];
}

/** Signs in the way the form does, without loading it. */
export async function signIn(page: Page, { email, password }: Credentials): Promise<Person> {
  const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
  const form = { csrfToken, email, password, json: 'true' };
  await expect(await page.request.post('/api/auth/callback/credentials', { form })).toBeOK();
  return {
    page,
    email,
    password,
    graphql: (query, variables) => callApi(page.request, query, variables),
    mutate: (name, input, selection) => callMutation(page.request, name, input, selection),
  };
}
