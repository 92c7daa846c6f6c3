'use client';

import { type ReactNode, useState } from 'react';
import { Section } from '@/kit';
import { CarrierFilter, FilterBar, PlanDownloads, VolumesFilter } from '../plan/filters';
import { WithPlan } from '../plan/plan-scope';
import { JourneyTable, type Outcome } from './journey-table';
import { OutsourcingSummary } from './outsourcing-summary';
import { WorstCase } from './worst-case';

export function JourneysPage(): ReactNode {
  const [outcome, setOutcome] = useState<Outcome>('ALL');
  return (
    <WithPlan>
      <Section
        title="Journeys"
        actions={<PlanDownloads kind="journeys" />}
        description="Where each order travels and who drives it, or why it is outsourced. Choose an order to see its legs."
      >
        <FilterBar>
          <VolumesFilter />
          <CarrierFilter />
        </FilterBar>
        <OutsourcingSummary outcome={outcome} onOutcome={setOutcome} />
        <JourneyTable outcome={outcome} onOutcome={setOutcome} />
      </Section>
      <WorstCase />
    </WithPlan>
  );
}
