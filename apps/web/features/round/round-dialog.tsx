import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button, Dialog, Form, FormActions, SubmitButton, TextField, useForm } from '@/kit';
import { graphql, useGraphMutation } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance } from '@/lib/scope';

const RoundCreate = graphql(`
  mutation RoundCreate($input: RoundCreateInput!) {
    roundCreate(input: $input) {
      round {
        id
      }
      errors {
        field
        message
      }
    }
  }
`);

const RoundUpdate = graphql(`
  mutation RoundUpdate($input: RoundUpdateInput!) {
    roundUpdate(input: $input) {
      round {
        id
      }
      errors {
        field
        message
      }
    }
  }
`);

export interface EditedRound {
  id: string;
  version: number;
  name: string;
  startDate: string;
}

/** Opens a round or, given one, changes it. */
export function RoundDialog({ round, onClose }: { round?: EditedRound; onClose: () => void }): ReactNode {
  const { id: allianceId } = useAlliance();
  const router = useRouter();
  const create = useGraphMutation(RoundCreate);
  const update = useGraphMutation(RoundUpdate);
  const form = useForm({
    initial: { name: round?.name ?? '', startDate: round?.startDate ?? '' },
    submit: async ({ name, startDate }) =>
      round
        ? (await update({ input: { id: round.id, version: round.version, name, startDate } })).roundUpdate
        : (await create({ input: { allianceId, name: name || null, startDate: startDate || null } }))
            .roundCreate,
    onSuccess: (saved) => (round ? onClose() : router.push(paths.round(allianceId, saved.round!.id))),
    leavesPage: !round,
  });
  return (
    <Dialog
      open
      onClose={onClose}
      title={round ? `Change ${round.name}` : 'Open a round'}
      description={!round && 'Carriers can enter orders as soon as it is open.'}
    >
      <Form form={form}>
        <TextField
          {...form.field('name')}
          label="Name"
          required={Boolean(round)}
          hint={!round && 'Leave it empty to name the round after its date.'}
        />
        <TextField
          {...form.field('startDate')}
          label="First day"
          type="date"
          required={Boolean(round)}
          hint={!round && 'Leave it empty for the next free cycle.'}
        />
        <FormActions>
          <SubmitButton>{round ? 'Save' : 'Open round'}</SubmitButton>
          <Button variant="ghost" onClick={onClose}>
            Cancel
          </Button>
        </FormActions>
      </Form>
    </Dialog>
  );
}
