'use client';

import { type ReactNode, useMemo } from 'react';
import { Loaded } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import type { Coordinates } from './model';
import { ServiceAreaMap } from './service-area-map';

const TerminalMapQuery = graphql(`
  query TerminalMap($allianceId: ID!) {
    alliance(id: $allianceId) {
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

interface TerminalMapProps {
  /** The carrier whose service area is being edited. */
  carrierId?: string | null;
  /** `served` is what the terminal is to become. */
  onToggle?: (terminalId: string, served: boolean) => void;
  onAddAt?: (coordinates: Coordinates) => void;
}

/** The alliance's terminals and service areas as they are now. */
export function TerminalMap({ carrierId, onToggle, onAddAt }: TerminalMapProps): ReactNode {
  const alliance = useAlliance();
  const query = useGraphQuery(TerminalMapQuery, { allianceId: alliance.id });
  const nodes = query.data?.alliance?.terminals.nodes;
  const terminals = useMemo(
    () =>
      nodes?.map((terminal) => ({ ...terminal, carriers: terminal.carriers.map(({ code }) => code) })) ?? [],
    [nodes],
  );
  const editing = alliance.carriers.find(({ id }) => id === carrierId)?.code;

  function toggle(code: string): void {
    const terminal = terminals.find((candidate) => candidate.code === code)!;
    onToggle?.(terminal.id, !terminal.carriers.includes(editing!));
  }

  return (
    <Loaded query={query}>
      {() => (
        <ServiceAreaMap
          terminals={terminals}
          carriers={alliance.carriers.map(({ code }) => code)}
          editing={editing}
          onPick={onToggle && editing !== undefined ? toggle : undefined}
          onAddAt={onAddAt}
        />
      )}
    </Loaded>
  );
}
