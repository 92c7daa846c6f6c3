import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';

export interface Request {
  name: string;
  query: string;
  variables: Record<string, unknown>;
}

export interface Reply<Data> {
  data?: Data;
  errors?: { message: string; extensions?: { code?: string } }[];
}

/** Plain `http` rather than `fetch`, which takes more CPU from the cores that the server shares. */
export async function call<Data = Record<string, unknown>>(
  url: string,
  cookie: string,
  { query, variables }: Omit<Request, 'name'>,
): Promise<Reply<Data>> {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', cookie } };
    request(`${url}/graphql`, options, resolve)
      .once('error', reject)
      .end(JSON.stringify({ query, variables }));
  });
  return (await json(response)) as Reply<Data>;
}

/** Calls `runStart` or one of its kin, and returns the run's id. */
export async function changeRun(url: string, cookie: string, name: string, input: object): Promise<string> {
  const inputType = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${inputType}!) { payload: ${name}(input: $input) { run { id } errors { message } } }`;
  const reply = await call<{ payload: { run: { id: string } | null } }>(url, cookie, {
    query,
    variables: { input },
  });
  if (!reply.data?.payload.run) throw new Error(`${name} failed: ${JSON.stringify(reply)}`);
  return reply.data.payload.run.id;
}
