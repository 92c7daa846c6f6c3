import type { ReactNode } from 'react';
import { CarrierLabel } from '@/kit';

export function MemberList({ members }: { members: readonly { id: string; name: string }[] }): ReactNode {
  return (
    <span className="flex flex-wrap gap-x-4 gap-y-0.5">
      {members.map(({ id, name }) => (
        <CarrierLabel key={id} carrier={id} name={name} />
      ))}
    </span>
  );
}
