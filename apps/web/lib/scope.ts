import { useParams } from 'next/navigation';
import { type Context, createContext, use, useMemo } from 'react';
import { seriesColor } from './palette';

export interface ViewerScope {
  id: string;
  name: string;
  email: string;
  mayCreateAlliances: boolean;
  alliances: readonly { id: string; name: string }[];
}

export interface CarrierSummary {
  id: string;
  code: string;
  name: string;
}

export interface AllianceScope {
  id: string;
  name: string;
  currency: string;
  freightUnit: string;
  timeZone: string;
  periods: number;
  periodHours: number;
  /** Each period's beginning and end, in words. */
  cycle: readonly { label: string; endLabel: string }[];
  isCoordinator: boolean;
  ownCarrier: CarrierSummary | null;
  carriers: CarrierSummary[];
}

export interface RoundScope {
  id: string;
  name: string;
  startDate: string;
  status: 'OPEN' | 'PUBLISHED' | 'SETTLED';
  publishedRunId: string | null;
}

export const ViewerContext = createContext<ViewerScope | null>(null);
export const AllianceContext = createContext<AllianceScope | null>(null);
export const RoundContext = createContext<RoundScope | null>(null);

function useScope<Scope>(context: Context<Scope | null>, name: string): Scope {
  const scope = use(context);
  if (!scope) throw new Error(`This component must be shown within ${name}.`);
  return scope;
}

export const useViewer = (): ViewerScope => useScope(ViewerContext, 'the signed-in portal');
export const useAlliance = (): AllianceScope => useScope(AllianceContext, 'an alliance');
export const useRound = (): RoundScope => useScope(RoundContext, 'a round');
export const useRunId = (): string => decodeURIComponent(useParams<{ runId: string }>().runId);

export interface CarrierLookup {
  name(codeOrId: string): string;
  color(codeOrId: string): string;
}

/** Carriers' names and colours. One that has left the alliance goes by its code, in grey. */
export function useCarriers(): CarrierLookup {
  const { carriers } = useAlliance();
  return useMemo(() => {
    const indexOf = (key: string): number => carriers.findIndex(({ id, code }) => id === key || code === key);
    return {
      name: (key) => carriers[indexOf(key)]?.name ?? key,
      color: (key) => seriesColor(indexOf(key)),
    };
  }, [carriers]);
}
