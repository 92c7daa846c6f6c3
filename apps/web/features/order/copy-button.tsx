import { CopyPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton, toast } from '@/kit';
import { countOf } from '@/lib/format';
import { useGraphMutation } from '@/lib/graphql';
import { useRound } from '@/lib/scope';
import { OrdersCopy } from './operations';

export function CopyButton({ carrierId }: { carrierId: string }): ReactNode {
  const round = useRound();
  const copy = useGraphMutation(OrdersCopy);
  return (
    <ActionButton
      icon={CopyPlus}
      action={async () => (await copy({ input: { roundId: round.id, carrierId } })).ordersCopy}
      confirm={{
        title: 'Copy the last round’s orders?',
        body: 'They are added to this round. An order whose reference is here already stays as it is.',
        label: 'Copy orders',
      }}
      onDone={({ counts }) =>
        toast(
          `Copied ${countOf(counts!.created, 'order')}${counts!.unchanged ? `; ${counts!.unchanged} already here` : ''}`,
        )
      }
    >
      Copy last round
    </ActionButton>
  );
}
