import type { ReactNode } from 'react';
import {
  Button,
  CheckboxField,
  ComboField,
  Dialog,
  FieldRow,
  Form,
  FormActions,
  NumberField,
  SubmitButton,
  toast,
  useForm,
} from '@/kit';
import { useGraphMutation } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import { useTerminals } from '../terminal/use-terminals';
import { LaneSet } from './operations';

const blank = null as number | null;

export function LaneDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { currency } = useAlliance();
  const { options } = useTerminals();
  const set = useGraphMutation(LaneSet);
  const form = useForm({
    initial: {
      fromId: '',
      toId: '',
      bothWays: true,
      distanceKm: blank,
      periods: blank,
      fixedCost: blank,
      unitCost: blank,
    },
    async submit(values) {
      // To the API, null drops a real figure; here an empty field means "as it is".
      const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));
      return (await set({ input: { ...given, fromId: values.fromId, toId: values.toId } })).laneSet;
    },
    onSuccess() {
      toast('Lane saved');
      onClose();
    },
  });
  return (
    <Dialog
      open
      onClose={onClose}
      title="Real figures for a lane"
      description="Give only what you know. The rest stays as it is, or follows from the distance and the tariff."
    >
      <Form form={form}>
        <FieldRow>
          <ComboField {...form.field('fromId')} label="From" options={options} required />
          <ComboField {...form.field('toId')} label="To" options={options} required />
        </FieldRow>
        <FieldRow>
          <NumberField {...form.field('distanceKm')} label="Distance" unit="km" />
          <NumberField {...form.field('periods')} label="Transit" unit="periods" whole />
        </FieldRow>
        <FieldRow>
          <NumberField {...form.field('fixedCost')} label="Cost per trip" unit={currency} />
          <NumberField {...form.field('unitCost')} label="Cost per unit" unit={currency} />
        </FieldRow>
        <CheckboxField {...form.field('bothWays')} label="The same on the way back" />
        <FormActions>
          <SubmitButton>Save lane</SubmitButton>
          <Button variant="ghost" onClick={onClose}>
            Cancel
          </Button>
        </FormActions>
      </Form>
    </Dialog>
  );
}
