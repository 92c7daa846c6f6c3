import { type ReactNode, useState } from 'react';
import {
  Button,
  CopyField,
  Dialog,
  Form,
  FormActions,
  NumberField,
  SubmitButton,
  TextField,
  useForm,
} from '@/kit';
import { graphql, useGraphMutation } from '@/lib/graphql';

const ApiTokenCreate = graphql(`
  mutation ApiTokenCreate($input: ApiTokenCreateInput!) {
    apiTokenCreate(input: $input) {
      issued {
        secret
      }
      errors {
        field
        message
      }
    }
  }
`);

export function TokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const create = useGraphMutation(ApiTokenCreate);
  const [secret, setSecret] = useState<string>();
  const form = useForm({
    initial: { name: '', expiresInDays: null as number | null },
    submit: async (input) => (await create({ input })).apiTokenCreate,
    onSuccess: ({ issued }) => setSecret(issued!.secret),
  });
  return (
    <Dialog open onClose={onClose} title="Create a token">
      {secret ? (
        <>
          <CopyField label="Your token" value={secret} hint="Copy it now: it is not shown again." />
          <p className="text-muted wrap-anywhere">
            Send it to <code>{location.origin}/graphql</code> in the header{' '}
            <code>Authorization: Bearer …</code>
          </p>
          <FormActions>
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </FormActions>
        </>
      ) : (
        <Form form={form}>
          <TextField {...form.field('name')} label="Name" placeholder="Transport system" required />
          <NumberField
            {...form.field('expiresInDays')}
            label="Expires after"
            unit="days"
            whole
            placeholder="Never"
          />
          <FormActions>
            <SubmitButton>Create token</SubmitButton>
            <Button variant="ghost" onClick={onClose}>
              Cancel
            </Button>
          </FormActions>
        </Form>
      )}
    </Dialog>
  );
}
