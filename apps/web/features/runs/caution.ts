import { countOf } from '@/lib/format';

/** One of the two is set. A run has both, and its probability then comes first. */
export interface Caution {
  budget?: number | null;
  violationProbability?: number | null;
}

export const CAUTION_LEVELS = [
  {
    value: 'none',
    label: 'No reserve',
    description: 'Plans for the expected volumes only. What comes on top may have to be outsourced.',
    caution: { budget: 0 },
  },
  {
    value: 'moderate',
    label: 'Moderate',
    description: 'Allows for the surges of at least 9 cycles in 10.',
    caution: { violationProbability: 0.1 },
  },
  {
    value: 'careful',
    label: 'Careful',
    description: 'Allows for the surges of at least 99 cycles in 100.',
    caution: { violationProbability: 0.01 },
  },
  {
    value: 'all',
    label: 'Everything at once',
    description: 'Allows for every order reaching its highest volume in the same cycle.',
    caution: { violationProbability: 0 },
  },
] as const satisfies readonly { value: string; label: string; description: string; caution: Caution }[];

export type CautionLevel = (typeof CAUTION_LEVELS)[number];

export function levelOf({ budget, violationProbability }: Caution): CautionLevel | undefined {
  return CAUTION_LEVELS.find(({ caution }: { caution: Caution }) =>
    violationProbability == null
      ? caution.budget === budget
      : caution.violationProbability === violationProbability,
  );
}

export function describeCaution(caution: Caution): string {
  const { budget, violationProbability } = caution;
  const level = levelOf(caution);
  if (level) return level.label;
  if (violationProbability == null) return `Up to ${countOf(budget ?? 0, 'surge')}`;
  const covered = (100 * (1 - violationProbability)).toLocaleString(undefined, { maximumFractionDigits: 3 });
  return `The surges of at least ${covered} cycles in 100`;
}
