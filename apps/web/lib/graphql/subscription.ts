import { createClient } from 'graphql-sse';
import { useEffect, useEffectEvent } from 'react';
import { CSRF_HEADERS, type Operation } from './request';

const RETRY_MS = 2000;

/** Calls `onData` with each event while the component is shown, and reconnects when the line drops. */
export function useGraphSubscription<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  onData: (data: Result) => void,
  { enabled = true }: { enabled?: boolean } = {},
): void {
  const deliver = useEffectEvent(onData);
  const query = operation.toString();
  const variablesJson = JSON.stringify(variables);

  useEffect(() => {
    if (!enabled) return;
    const client = createClient({
      url: '/graphql/stream',
      headers: CSRF_HEADERS,
      retryAttempts: 30,
      retry: () => new Promise((resolve) => setTimeout(resolve, RETRY_MS)),
    });
    return client.subscribe<Result>(
      { query, variables: JSON.parse(variablesJson) },
      {
        next: ({ data }) => data && deliver(data),
        error: (error) => console.warn('Live updates have stopped.', error),
        complete: () => undefined,
      },
    );
  }, [enabled, query, variablesJson]);
}
