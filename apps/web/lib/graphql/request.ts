import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** The text of an operation, which carries the types of its result and variables. */
export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

/** The API refuses a cookie without this header, which no other site's form can send. */
export const CSRF_HEADERS = { 'apollo-require-preflight': 'true' };

/** A request that failed as a whole. Refused input comes back in a mutation's payload instead. */
export class RequestError extends Error {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

interface Reply<Result> {
  data?: Result;
  errors?: { message: string; extensions?: { code?: string } }[];
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Result> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...CSRF_HEADERS },
    body: JSON.stringify({ query: operation.toString(), variables }),
    signal,
  }).catch(() => {
    throw new RequestError('Interline cannot be reached. Check your connection and try again.', 'OFFLINE');
  });
  const reply: Reply<Result> = await response.json().catch(() => ({}));
  const error = reply.errors?.[0];
  if (error) throw new RequestError(error.message, error.extensions?.code ?? 'UNKNOWN');
  if (!reply.data) throw new RequestError(`The server answered with status ${response.status}.`, 'OFFLINE');
  return reply.data;
}
