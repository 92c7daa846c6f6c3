import type { ReactNode } from 'react';
import { Section } from '@/kit';
import { STAGES } from './step';

const EXPLANATIONS: Record<(typeof STAGES)[number], string> = {
  Orders: 'Each carrier enters the freight it has to move. Its partners see none of it.',
  Planning: 'The coordinator starts a run, which finds one schedule for all, with room for surges.',
  Answers: 'Each carrier gets its own routes and its share of the savings, and accepts or objects.',
  Actuals: 'Carriers enter the volumes that really came.',
  Settlement: 'Statements say who pays whom, to the cent.',
};

export function HowItWorks(): ReactNode {
  return (
    <Section title="How a round goes">
      <ol className="grid gap-x-6 gap-y-4 sm:grid-cols-2 xl:grid-cols-5">
        {STAGES.map((stage, index) => (
          <li key={stage} className="border-t-2 pt-2">
            <p className="font-medium">
              {index + 1}. {stage}
            </p>
            <p className="mt-0.5 text-[13px] text-muted">{EXPLANATIONS[stage]}</p>
          </li>
        ))}
      </ol>
    </Section>
  );
}
