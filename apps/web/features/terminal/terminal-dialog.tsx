import type { ReactNode } from 'react';
import {
  Button,
  Details,
  Dialog,
  FieldRow,
  Form,
  FormActions,
  Notice,
  NumberField,
  SubmitButton,
  TextField,
  toast,
  useForm,
} from '@/kit';
import { foldText } from '@/lib/fold-text';
import { graphql, useGraphMutation } from '@/lib/graphql';
import { useAlliance } from '@/lib/scope';
import type { Coordinates } from '../map/model';
import { TownField } from './town-field';
import type { ServiceArea } from './use-service-area';
import { type KnownTerminal, useTerminals } from './use-terminals';

const TerminalCreate = graphql(`
  mutation TerminalCreate($input: TerminalCreateInput!) {
    terminalCreate(input: $input) {
      terminal {
        name
      }
      errors {
        field
        message
      }
    }
  }
`);

const NEAR_DEGREES = 0.05;
const blank = null as number | null;

/** Two terminals for one depot would look shared on the map, yet allow no handover. */
function findTwin(
  terminals: KnownTerminal[],
  { name, lat, lon }: Pick<KnownTerminal, 'name' | 'lat' | 'lon'>,
): KnownTerminal | undefined {
  const near = (a: number | null, b: number | null): boolean =>
    a !== null && b !== null && Math.abs(a - b) < NEAR_DEGREES;
  return terminals.find(
    (other) => foldText(other.name) === foldText(name) || (near(other.lat, lat) && near(other.lon, lon)),
  );
}

interface TerminalDialogProps {
  at: Partial<Coordinates>;
  area?: ServiceArea;
  onClose: () => void;
}

export function TerminalDialog({ at, area, onClose }: TerminalDialogProps): ReactNode {
  const { id: allianceId, currency, isCoordinator } = useAlliance();
  const { terminals } = useTerminals();
  const create = useGraphMutation(TerminalCreate);
  const form = useForm({
    initial: {
      name: '',
      code: '',
      lat: at.lat ?? null,
      lon: at.lon ?? null,
      parkingCost: blank,
      storageCost: blank,
      dockLimit: blank,
    },
    submit: async (values) =>
      (
        await create({
          input: { allianceId, carrierId: area?.carrier.id, ...values, code: values.code || null },
        })
      ).terminalCreate,
    onSuccess({ terminal }) {
      toast(`Added ${terminal!.name}`);
      onClose();
    },
  });
  const { name, lat, lon } = form.values;
  const twin = form.busy ? undefined : findTwin(terminals, form.values);

  return (
    <Dialog
      open
      onClose={onClose}
      title="Add a terminal"
      description={
        area &&
        `It joins ${isCoordinator ? `the service area of ${area.carrier.name}` : 'your service area'}.`
      }
    >
      <Form form={form}>
        <TownField
          {...form.field('name')}
          label="Town or name"
          required
          onTown={(town) => form.reset({ ...form.values, name: town.name, lat: town.lat, lon: town.lon })}
        />
        {twin && (
          <Notice
            title={`${twin.name} is a terminal already`}
            action={
              area &&
              !area.serves(twin) && (
                <Button size="sm" onClick={() => area.toggle(twin).then(onClose)}>
                  Serve it instead
                </Button>
              )
            }
          >
            Freight changes hands only where carriers serve the very same terminal.
          </Notice>
        )}
        <FieldRow>
          <NumberField {...form.field('lat')} label="Latitude" unit="° N" />
          <NumberField {...form.field('lon')} label="Longitude" unit="° E" />
        </FieldRow>
        <Details summary="Code, costs and dock limit">
          <FieldRow>
            <TextField {...form.field('code')} label="Code" hint="By default, made from the name." />
            <NumberField
              {...form.field('dockLimit')}
              label="Dock limit"
              whole
              placeholder="No limit"
              hint="Arrivals per period, of all carriers."
            />
          </FieldRow>
          <FieldRow>
            <NumberField
              {...form.field('parkingCost')}
              label="Parking"
              unit={currency}
              placeholder="0"
              hint="Per vehicle and period."
            />
            <NumberField
              {...form.field('storageCost')}
              label="Storage"
              unit={currency}
              placeholder="0"
              hint="Per unit and period."
            />
          </FieldRow>
        </Details>
        <FormActions>
          <SubmitButton>
            {name && lat === null && lon === null ? 'Add without a position' : 'Add terminal'}
          </SubmitButton>
          <Button variant="ghost" onClick={onClose}>
            Cancel
          </Button>
        </FormActions>
      </Form>
    </Dialog>
  );
}
