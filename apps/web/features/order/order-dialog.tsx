import { type ReactNode, useState } from 'react';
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
  TextField,
  toast,
  useForm,
} from '@/kit';
import { useFormat } from '@/lib/format';
import { useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { useAlliance, useRound } from '@/lib/scope';
import { CarrierField } from '../member/carrier-choice';
import { OrderDefaultsQuery } from '../member/defaults-page';
import { useTerminals } from '../terminal/use-terminals';
import { describeDue, type Moment, MomentField } from './moment-field';
import { OrderCreate } from './operations';

const blank = null as number | null;

export function OrderDialog({
  carrierId = '',
  onClose,
}: {
  carrierId?: string;
  onClose: () => void;
}): ReactNode {
  const alliance = useAlliance();
  const round = useRound();
  const format = useFormat();
  const { options } = useTerminals();
  const create = useGraphMutation(OrderCreate);
  const [another, setAnother] = useState(false);
  const [added, setAdded] = useState(0);

  const form = useForm({
    initial: {
      carrierId,
      ref: '',
      from: '',
      to: '',
      ready: '' as Moment,
      due: '' as Moment,
      volume: blank,
      deviation: blank,
      outsourceCost: blank,
    },
    submit: async (values) =>
      (await create({ input: { roundId: round.id, ...values, volume: values.volume ?? 0 } })).orderCreate,
    onSuccess({ order }, values): void {
      toast(`Added ${order!.ref}: ready ${format.period(order!.ready)}, due ${describeDue(order!, format)}`);
      if (!another) return onClose();
      form.reset({ ...values, ref: '', to: '', volume: null, deviation: null });
      setAdded(added + 1);
    },
  });
  const defaults = useGraphQuery(OrderDefaultsQuery, { id: alliance.id }).data?.alliance?.carriers.find(
    ({ id }) => id === form.values.carrierId,
  );
  const defaultPrice = defaults?.defaultOutsourceCost;

  return (
    <Dialog open onClose={onClose} title="Add an order">
      <Form form={form}>
        <FieldRow>
          <CarrierField {...form.field('carrierId')} />
          {/* A new key takes the keyboard back to the first field for the next order. */}
          <TextField
            key={added}
            {...form.field('ref')}
            label="Reference"
            required
            autoFocus={added > 0}
            hint="Partners never see it."
          />
        </FieldRow>
        <FieldRow>
          <ComboField {...form.field('from')} label="From" options={options} required />
          <ComboField {...form.field('to')} label="To" options={options} required />
        </FieldRow>
        <FieldRow>
          <MomentField
            {...form.field('ready')}
            edge="label"
            label="Ready"
            required
            hint="Pick a period, or type a day or date."
          />
          <MomentField
            {...form.field('due')}
            edge="endLabel"
            label="Due"
            required
            hint="It must have arrived by then."
          />
        </FieldRow>
        <FieldRow>
          <NumberField
            {...form.field('volume')}
            label="Volume"
            unit={alliance.freightUnit}
            required
            hint="What you expect."
          />
          <NumberField
            {...form.field('deviation')}
            label="May rise by"
            unit={alliance.freightUnit}
            placeholder={format.number((form.values.volume ?? 0) * (defaults?.defaultDeviationRatio ?? 0))}
            hint="The plan leaves room for surges."
          />
        </FieldRow>
        <NumberField
          {...form.field('outsourceCost')}
          label="Outsourcing price"
          unit={alliance.currency}
          required={defaultPrice === null}
          placeholder={defaultPrice == null ? undefined : format.number(defaultPrice)}
          hint="Per unit, if an outside haulier had to carry it."
        />
        <FormActions>
          <SubmitButton>Add order</SubmitButton>
          <Button variant="ghost" onClick={onClose}>
            {added > 0 ? 'Done' : 'Cancel'}
          </Button>
          <CheckboxField label="Then add another" value={another} onChange={setAnother} className="ml-auto" />
        </FormActions>
      </Form>
    </Dialog>
  );
}
