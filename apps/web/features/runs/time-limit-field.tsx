import type { ReactNode } from 'react';
import type { SuggestedLimitFragment } from '@/generated/graphql';
import { type FormState, Notice, SelectField } from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useRound } from '@/lib/scope';
import type { RunValues } from './run-values';

graphql(`
  fragment SuggestedLimit on SuggestedTimeLimit {
    seconds
    carriers
    orders
    threads
  }
`);

const SuggestionQuery = graphql(`
  query RunSuggestedLimit($roundId: ID!, $carrierIds: [ID!]) {
    round(id: $roundId) {
      id
      suggestedTimeLimit(carrierIds: $carrierIds) {
        ...SuggestedLimit
      }
    }
  }
`);

const TIME_LIMITS = [10, 30, 60, 120, 300, 900, 3600];
/** A limit of at most this part of the suggested one gets a warning. */
const MUCH_SHORTER = 0.5;

/** The time limit that suits a run of these carriers. */
export function useSuggestedLimit(carrierIds: string[]): SuggestedLimitFragment | undefined {
  const query = useGraphQuery(
    SuggestionQuery,
    { roundId: useRound().id, carrierIds },
    { keepPrevious: true },
  );
  return query.data?.round?.suggestedTimeLimit ?? undefined;
}

interface TimeLimitProps {
  form: FormState<RunValues>;
  suggested: SuggestedLimitFragment;
}

export function TimeLimitField({ form, suggested }: TimeLimitProps): ReactNode {
  const format = useFormat();
  const { seconds, carriers, orders, threads } = suggested;
  const chosen = form.values.timeLimit ?? seconds;
  const limits = [...new Set([...TIME_LIMITS, seconds, chosen])].sort((a, b) => a - b);
  const workers = threads === 0 ? 'with no worker running yet' : `on ${countOf(threads, 'processor core')}`;
  return (
    <SelectField
      {...form.field('timeLimit')}
      value={String(chosen)}
      onChange={(limit) => form.set('timeLimit', Number(limit))}
      label="Time limit"
      hint={`For ${countOf(carriers, 'carrier')} and ${countOf(orders, 'order')} ${workers}, ${format.duration(seconds)} should be enough to price every group well. The run ends sooner once everything is proven.`}
      options={limits.map((limit) => ({
        value: String(limit),
        label: format.duration(limit) + (limit === seconds ? ' (suggested)' : ''),
      }))}
    />
  );
}

export function ShortLimitWarning({ form, suggested: { seconds } }: TimeLimitProps): ReactNode {
  const format = useFormat();
  return (
    <div aria-live="polite" className="empty:hidden">
      {(form.values.timeLimit ?? seconds) <= MUCH_SHORTER * seconds && (
        <Notice tone="warn" title={`That is much less than the suggested ${format.duration(seconds)}`}>
          You get routes that can be driven, but the savings and shares may be provisional: too rough to pay
          by.
        </Notice>
      )}
    </div>
  );
}
