import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { RoundWarnings } from '@/features/import/round-warnings';
import type { RunStartContextQuery } from '@/generated/graphql';
import {
  Button,
  CheckboxField,
  Details,
  FieldRow,
  Form,
  FormActions,
  type FormState,
  Loaded,
  Notice,
  NumberField,
  SelectField,
  SubmitButton,
  TextField,
  useForm,
} from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { graphql, useGraphMutation, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';
import { levelOf } from './caution';
import { CautionFields, chosenCaution } from './caution-fields';
import type { RunValues } from './run-values';

const StartContextQuery = graphql(`
  query RunStartContext($id: ID!) {
    round(id: $id) {
      id
      budget
      violationProbability
      readiness {
        ready
        orderCount
        carrier {
          id
          name
        }
      }
    }
  }
`);

export const RunStart = graphql(`
  mutation RunStart($input: RunStartInput!) {
    runStart(input: $input) {
      run {
        id
      }
      errors {
        field
        code
        message
      }
    }
  }
`);

const TIME_LIMITS = [10, 30, 60, 120, 300, 900, 3600];

type StartContext = NonNullable<RunStartContextQuery['round']>;

export function StartRunForm({ onCancel }: { onCancel: () => void }): ReactNode {
  const query = useGraphQuery(StartContextQuery, { id: useRound().id });
  return (
    <Loaded query={query}>{({ round }) => round && <Fields round={round} onCancel={onCancel} />}</Loaded>
  );
}

function Fields({ round, onCancel }: { round: StartContext; onCancel: () => void }): ReactNode {
  const alliance = useAlliance();
  const format = useFormat();
  const router = useRouter();
  const start = useGraphMutation(RunStart);
  const orders = round.readiness.reduce((sum, { orderCount }) => sum + orderCount, 0);
  const initial: RunValues = {
    level: levelOf(round)?.value ?? 'round',
    budget: null,
    timeLimit: orders > 300 ? '300' : '60',
    gap: 0.01,
    members: round.readiness.map(({ carrier }) => carrier.id),
    note: '',
  };
  const form = useForm({
    initial,
    leavesPage: true,
    submit: async (values) => {
      const { timeLimit, gap, members, note } = values;
      const settings = { timeLimit: Number(timeLimit), gap: gap === null ? null : gap / 100, members, note };
      return (await start({ input: { roundId: round.id, ...settings, ...chosenCaution(values) } })).runStart;
    },
    onSuccess: ({ run }) => router.push(paths.run(alliance.id, round.id, run!.id)),
  });
  const waitedFor = round.readiness.filter(
    ({ ready, carrier }) => !ready && form.values.members.includes(carrier.id),
  );

  return (
    <Form form={form}>
      {waitedFor.length > 0 && (
        <Notice
          tone="warn"
          title={`Not marked ready: ${waitedFor.map(({ carrier }) => carrier.name).join(', ')}`}
        >
          The run uses the orders entered so far.
        </Notice>
      )}
      <RoundWarnings roundId={round.id} />
      <CautionFields form={form} roundCaution={round} />
      <Members form={form} readiness={round.readiness} />
      <FieldRow>
        <SelectField
          {...form.field('timeLimit')}
          label="Time limit"
          hint="It ends sooner once the plan is proven."
          options={TIME_LIMITS.map((seconds) => ({
            value: String(seconds),
            label: format.duration(seconds),
          }))}
        />
        <TextField
          {...form.field('note')}
          label="Note"
          hint="To tell runs apart. Carriers never see it."
          maxLength={200}
        />
      </FieldRow>
      <Details summary="Precision" open={form.field('gap').error ? true : undefined}>
        <NumberField
          {...form.field('gap')}
          label="Gap"
          unit="%"
          hint="A plan counts as solved once no plan can be cheaper by more than this."
        />
      </Details>
      <FormActions pinned>
        <SubmitButton>Start run</SubmitButton>
        <Button variant="ghost" onClick={onCancel}>
          Cancel
        </Button>
      </FormActions>
    </Form>
  );
}

function Members({
  form,
  readiness,
}: {
  form: FormState<RunValues>;
  readiness: StartContext['readiness'];
}): ReactNode {
  const { value: members, error } = form.field('members');
  return (
    <fieldset className="space-y-1.5">
      <legend className="font-medium">Who takes part?</legend>
      <p className="text-muted">Leave a carrier out to see what it adds, or what a candidate would bring.</p>
      <div className="grid gap-x-4 gap-y-1.5 sm:grid-cols-2">
        {readiness.map(({ carrier: { id, name }, orderCount }) => (
          <CheckboxField
            key={id}
            label={`${name} (${countOf(orderCount, 'order')})`}
            value={members.includes(id)}
            onChange={(checked) =>
              form.set('members', checked ? [...members, id] : members.filter((other) => other !== id))
            }
          />
        ))}
      </div>
      {error && (
        <p role="alert" className="text-bad">
          {error}
        </p>
      )}
    </fieldset>
  );
}
