import type { ReactNode } from 'react';
import type { AllocationTotalsFragment, SharingRule, Verdict } from '@/generated/graphql';
import { Badge, Notice, type Tone } from '@/kit';
import { RULE_TEXT } from './rules';

export const VERDICT_TEXT: Record<Verdict, { word: string; tone: Tone; meaning: string }> = {
  STABLE: {
    word: 'Stable',
    tone: 'good',
    meaning: 'No carrier, and no group of carriers, would do better on its own.',
  },
  UNSTABLE: {
    word: 'Unstable',
    tone: 'warn',
    meaning: 'At least one carrier or group would do better on its own.',
  },
  UNDECIDED: {
    word: 'Undecided',
    tone: 'info',
    meaning:
      'No group is known to do better on its own, but not every group was solved far enough to rule it out.',
  },
};

export function VerdictBadge({ verdict }: { verdict?: Verdict | null }): ReactNode {
  if (!verdict) return <Badge>No answer</Badge>;
  return <Badge tone={VERDICT_TEXT[verdict].tone}>{VERDICT_TEXT[verdict].word}</Badge>;
}

interface VerdictNoticeProps {
  summary: AllocationTotalsFragment;
  /** The rules that are stable where the agreed one is not. Only coordinators are told. */
  alternatives?: readonly SharingRule[];
  action?: ReactNode;
  isSettled?: boolean;
}

const inWords = new Intl.ListFormat('en');

/** The rule that was applied, whether its split is stable, and what else the reader should know about it. */
export function VerdictNotice({
  summary,
  alternatives = [],
  action,
  isSettled,
}: VerdictNoticeProps): ReactNode {
  const { appliedRule, agreedRule, fallbackReason, verdict, estimated } = summary;
  const { word, tone, meaning } = VERDICT_TEXT[verdict];
  const others = alternatives.filter((rule) => rule !== appliedRule).map((rule) => RULE_TEXT[rule].name);
  return (
    <Notice
      tone={tone}
      title={`${RULE_TEXT[appliedRule].name} rule: the split is ${word.toLowerCase()}`}
      action={action}
    >
      <p>{meaning}</p>
      {isSettled && (
        <p>Each group is priced on the schedule that the run found for it, at the actual volumes.</p>
      )}
      {fallbackReason && (
        <p>
          The agreed rule, {RULE_TEXT[agreedRule].name}, has no answer here. {fallbackReason}
        </p>
      )}
      {estimated && <p>The shares are estimates, made from a sample of the possible groups.</p>}
      {others.length > 0 && (
        <p className="font-medium">
          {others.length === 1 ? 'Another rule' : 'Other rules'} would be stable: {inWords.format(others)}.
        </p>
      )}
    </Notice>
  );
}
