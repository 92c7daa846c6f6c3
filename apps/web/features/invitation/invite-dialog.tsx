import { type ReactNode, useState } from 'react';
import {
  Button,
  CopyField,
  Dialog,
  Form,
  FormActions,
  Notice,
  SelectField,
  SubmitButton,
  TextField,
  useForm,
} from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { graphql, useGraphMutation } from '@/lib/graphql';
import { type CarrierSummary, useAlliance } from '@/lib/scope';

export type Invitee = 'new carrier' | 'coordinator' | CarrierSummary;

const CarrierCreate = graphql(`
  mutation CarrierCreate($input: CarrierCreateInput!) {
    carrierCreate(input: $input) {
      carrier {
        id
        code
        name
      }
      errors {
        field
        message
      }
    }
  }
`);

const InvitationCreate = graphql(`
  mutation InvitationCreate($input: InvitationCreateInput!) {
    invitationCreate(input: $input) {
      issued {
        url
        invitation {
          expiresAt
        }
      }
      errors {
        field
        message
      }
    }
  }
`);

const LIFETIMES = [1, 7, 30].map((days) => ({ value: String(days), label: countOf(days, 'day') }));

export function InviteDialog({
  invitee: asked,
  onClose,
}: {
  invitee: Invitee;
  onClose: () => void;
}): ReactNode {
  const { id: allianceId } = useAlliance();
  const format = useFormat();
  const createCarrier = useGraphMutation(CarrierCreate);
  const createInvitation = useGraphMutation(InvitationCreate);
  // Once the carrier is made, a second try after a refused address must not make it again.
  const [invitee, setInvitee] = useState(asked);
  const [link, setLink] = useState<{ url: string; invitation: { expiresAt: string } }>();

  const form = useForm({
    initial: { name: '', email: '', expiresInDays: '7' },
    async submit({ name, email, expiresInDays }) {
      let carrier = typeof invitee === 'string' ? null : invitee;
      if (invitee === 'new carrier') {
        const { carrierCreate } = await createCarrier({ input: { allianceId, name } });
        if (!carrierCreate.carrier) return carrierCreate;
        carrier = carrierCreate.carrier;
        setInvitee(carrier);
      }
      const { invitationCreate } = await createInvitation({
        input: {
          allianceId,
          role: carrier ? 'CARRIER' : 'COORDINATOR',
          carrierId: carrier?.id,
          email: email || null,
          expiresInDays: Number(expiresInDays),
        },
      });
      setLink(invitationCreate.issued ?? undefined);
      return invitationCreate;
    },
  });

  const whom = typeof invitee === 'string' ? `a ${invitee}` : `someone for ${invitee.name}`;
  return (
    <Dialog open onClose={onClose} title={`Invite ${whom}`}>
      {link ? (
        <>
          <CopyField
            label="Invitation link"
            value={link.url}
            hint={`Send it on now: it is not shown again. It works once, until ${format.dateTime(link.invitation.expiresAt)}.`}
          />
          <FormActions>
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </FormActions>
        </>
      ) : (
        <Form form={form}>
          {invitee === 'coordinator' && (
            <Notice tone="warn">
              A coordinator sees every carrier’s orders, vehicles and costs. Invite only someone neutral.
            </Notice>
          )}
          {invitee === 'new carrier' && <TextField {...form.field('name')} label="Company name" required />}
          <TextField
            {...form.field('email')}
            label="Email (optional)"
            type="email"
            hint="If given, only this address can accept, and the link is mailed to it where mail is set up."
          />
          <SelectField {...form.field('expiresInDays')} label="Link works for" options={LIFETIMES} />
          <FormActions>
            <SubmitButton>Create link</SubmitButton>
            <Button variant="ghost" onClick={onClose}>
              Cancel
            </Button>
          </FormActions>
        </Form>
      )}
    </Dialog>
  );
}
