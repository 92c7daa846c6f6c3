import { type ReactNode, useState } from 'react';
import { ComboField } from '@/kit';
import { useTerminals } from './use-terminals';

/** Narrows a table of lanes or orders to where they start and end. */
export function useEndsFilter(): {
  ends: { fromId: string | null; toId: string | null };
  controls: ReactNode;
} {
  const { options } = useTerminals();
  const [fromId, setFromId] = useState('');
  const [toId, setToId] = useState('');
  const shared = { options, hideLabel: true, className: 'flex-1 basis-36 sm:max-w-44' };
  return {
    ends: { fromId: fromId || null, toId: toId || null },
    controls: (
      <>
        <ComboField
          {...shared}
          label="Starting at"
          placeholder="From anywhere"
          value={fromId}
          onChange={setFromId}
        />
        <ComboField {...shared} label="Ending at" placeholder="To anywhere" value={toId} onChange={setToId} />
      </>
    ),
  };
}
