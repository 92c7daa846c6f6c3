'use client';

import type { ReactNode } from 'react';
import { useCarriers } from '@/lib/scope';

/** A carrier's colour and name. `carrier` is its code or its id. */
export function CarrierLabel({ carrier, name }: { carrier: string; name?: string }): ReactNode {
  const carriers = useCarriers();
  return (
    <span className="inline-flex max-w-full items-baseline gap-1.5">
      <span
        aria-hidden
        className="size-2 shrink-0 rounded-full"
        style={{ background: carriers.color(carrier) }}
      />
      {name ?? carriers.name(carrier)}
    </span>
  );
}
