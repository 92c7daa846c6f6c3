import {
  keepPreviousData,
  useQuery,
  useQueryClient,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useCallback } from 'react';
import { type Operation, request } from './request';

interface QueryOptions<Result> extends Pick<UseQueryOptions<Result>, 'refetchInterval' | 'staleTime'> {
  enabled?: boolean;
  /** Keep showing the last result while one for new variables loads, as a table does between pages. */
  keepPrevious?: boolean;
}

export function useGraphQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { keepPrevious, ...options }: QueryOptions<NoInfer<Result>> = {},
): UseQueryResult<Result> {
  return useQuery<Result>({
    queryKey: [operation.toString(), variables],
    queryFn: ({ signal }) => request(operation, variables, signal),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}

const REFRESH_WAIT_MS = 1500;

/** Returns a function that sends the mutation, and resolves once the screen reflects it, but for any slow query. */
export function useGraphMutation<Result, Variables>(
  operation: Operation<Result, Variables>,
): (variables: Variables) => Promise<Result> {
  const client = useQueryClient();
  return useCallback(
    async (variables) => {
      const result = await request(operation, variables);
      await Promise.race([
        client.invalidateQueries(),
        new Promise((resolve) => setTimeout(resolve, REFRESH_WAIT_MS)),
      ]);
      return result;
    },
    [client, operation],
  );
}
