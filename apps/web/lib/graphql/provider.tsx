'use client';

import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { paths } from '../paths';
import { RequestError } from './request';

const hasCode = (error: Error, code: string): boolean => error instanceof RequestError && error.code === code;

function createQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({
      onError(error) {
        // A full page load, so that nothing of the ended session stays in memory.
        if (hasCode(error, 'UNAUTHENTICATED'))
          location.assign(paths.signIn(location.pathname + location.search));
      },
    }),
    defaultOptions: {
      queries: {
        // The server may be on this very machine, so the browser's idea of "offline" says nothing.
        networkMode: 'always',
        retry: (failures, error) => failures < 2 && hasCode(error, 'OFFLINE'),
      },
    },
  });
}

export function GraphProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
