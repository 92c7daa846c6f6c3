import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { AllTerminalsQuery } from '@/generated/graphql';
import type { Option } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';

const TerminalsQuery = graphql(`
  query AllTerminals($id: ID!) {
    alliance(id: $id) {
      terminals(first: 1000) {
        nodes {
          id
          code
          name
          lat
          lon
          carriers {
            code
          }
        }
      }
    }
  }
`);

export type KnownTerminal = NonNullable<AllTerminalsQuery['alliance']>['terminals']['nodes'][number];

interface Terminals {
  query: UseQueryResult<AllTerminalsQuery>;
  terminals: KnownTerminal[];
  /** For choosing one by name or code. The value is its id. */
  options: Option[];
}

/** All of the alliance's terminals. */
export function useTerminals(): Terminals {
  const query = useGraphQuery(TerminalsQuery, { id: useAlliance().id });
  const lists = useMemo(() => {
    const terminals = query.data?.alliance?.terminals.nodes ?? [];
    const options = terminals.map(({ id, code, name }) => ({
      value: id,
      label: name,
      description: code === name ? undefined : code,
    }));
    return { terminals, options };
  }, [query.data]);
  return { query, ...lists };
}
