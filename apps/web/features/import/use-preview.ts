import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useId } from 'react';
import type {
  FileInput,
  ImportKind,
  ImportPreviewInput,
  ImportPreviewMutation,
  ImportSettingsInput,
} from '@/generated/graphql';
import { request } from '@/lib/graphql';
import { PreviewImport } from './operations';

export interface Destination {
  kind: ImportKind;
  allianceId: string;
  roundId?: string;
  carrierId?: string;
}

/** These are sent as typed, and the API reads them as it reads cells. */
type TypedAmount = 'unitFactor' | 'deviationRatio' | 'outsourceCost';

export type Settings = Omit<ImportSettingsInput, 'mapping' | 'aliases' | 'answers' | TypedAmount> &
  Partial<Record<TypedAmount, string>> & {
    mapping?: { field: string; column: string | null }[];
    aliases?: { text: string; terminal: string }[];
    answers?: { key: string; answer: string }[];
  };

export interface SettingsProps {
  settings: Settings;
  change: (changes: Settings) => void;
}

/** The change that reads a field from a column, or with an empty label from none. */
export function withColumn({ mapping = [] }: Settings, field: string, label: string): Settings {
  const others = mapping.filter((choice) => choice.field !== field && choice.column !== label);
  return { mapping: [...others, { field, column: label || null }] };
}

export function withAnswer({ answers = [] }: Settings, key: string, answer: string): Settings {
  return { answers: [...answers.filter((given) => given.key !== key), { key, answer }] };
}

export function importInput(
  destination: Destination,
  file: FileInput,
  settings: Settings,
): ImportPreviewInput {
  return { ...destination, file, settings: settings as ImportSettingsInput };
}

/** The preview for these settings. The file is not part of the key, since it is large and stays the same. */
export function usePreview(
  destination: Destination,
  file: FileInput,
  settings: Settings,
): UseQueryResult<ImportPreviewMutation['importPreview']> {
  return useQuery({
    queryKey: ['import preview', useId(), destination, settings],
    queryFn: async ({ signal }) =>
      (await request(PreviewImport, { input: importInput(destination, file, settings) }, signal))
        .importPreview,
    placeholderData: keepPreviousData,
    // Neither a return to the window nor a mutation should send the file again.
    staleTime: 'static',
    gcTime: 0,
  });
}
