import type { ReactNode } from 'react';
import type { StudyKind, VolumeSwing } from '@/generated/graphql';
import { Form, NumberField, SelectField, SubmitButton, useForm } from '@/kit';
import { useFormat } from '@/lib/format';
import { useGraphMutation } from '@/lib/graphql';
import { useRunId } from '@/lib/scope';
import { StudyStart } from './operations';

const TIME_LIMITS = [20, 60, 300, 900, 3600];
const SWINGS = [
  { value: 'SYMMETRIC', label: 'Up and down' },
  { value: 'UPWARD', label: 'Only up' },
] as const;

export function StudyForm({ kind, again }: { kind: StudyKind; again: boolean }): ReactNode {
  const format = useFormat();
  const runId = useRunId();
  const start = useGraphMutation(StudyStart);
  const form = useForm({
    initial: {
      timeLimit: '60',
      weeks: 500 as number | null,
      seed: 1 as number | null,
      swing: 'SYMMETRIC' as VolumeSwing,
    },
    submit: ({ timeLimit, ...draws }) =>
      start({
        input: { runId, kind, timeLimit: Number(timeLimit), ...(kind === 'SIMULATION' && draws) },
      }).then((result) => result.studyStart),
  });
  return (
    <Form form={form}>
      <div className="flex flex-wrap items-end gap-3 print:hidden">
        {kind === 'SIMULATION' && (
          <>
            <NumberField {...form.field('weeks')} label="Weeks" whole className="w-28" />
            <SelectField {...form.field('swing')} label="Volumes swing" options={SWINGS} className="w-40" />
            <NumberField {...form.field('seed')} label="Seed" whole className="w-28" />
          </>
        )}
        <SelectField
          {...form.field('timeLimit')}
          label="Time limit"
          options={TIME_LIMITS.map((seconds) => ({
            value: String(seconds),
            label: format.duration(seconds),
          }))}
          className="w-28"
        />
        <SubmitButton>{again ? 'Work it out again' : 'Work it out'}</SubmitButton>
      </div>
    </Form>
  );
}
