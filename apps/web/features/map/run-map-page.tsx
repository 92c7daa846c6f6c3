'use client';

import { MapIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PlannedVolumes } from '@/generated/graphql';
import { Empty, Loaded, Section, Segmented } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useAlliance, useRunId } from '@/lib/scope';
import { PlanMaps, type MapView } from './plan-maps';

graphql(`
  fragment MapPlan on Plan {
    terminals {
      code
      name
      lat
      lon
    }
    carriers {
      code
      terminals
    }
    together: laneFlows(planning: TOGETHER, volumes: $volumes) {
      carrier
      from
      to
      quantity
      vehicles
    }
    alone: laneFlows(planning: ALONE, volumes: $volumes) {
      carrier
      from
      to
      quantity
      vehicles
    }
  }
`);

const RunMapQuery = graphql(`
  query RunMap($runId: ID!, $volumes: PlannedVolumes!) {
    run(id: $runId) {
      plan {
        ...MapPlan
      }
    }
  }
`);

const VIEWS = [
  { value: 'both', label: 'Side by side' },
  { value: 'together', label: 'Together' },
  { value: 'alone', label: 'Alone' },
] as const;

const VOLUMES = [
  { value: 'NOMINAL', label: 'Expected volumes' },
  { value: 'WORST_CASE', label: 'Worst case' },
] as const;

export function RunMapPage(): ReactNode {
  const { isCoordinator } = useAlliance();
  const [view, setView] = useState<MapView>('both');
  const [volumes, setVolumes] = useState<PlannedVolumes>('NOMINAL');
  const query = useGraphQuery(RunMapQuery, { runId: useRunId(), volumes }, { keepPrevious: true });
  return (
    <Loaded query={query}>
      {({ run }) =>
        run?.plan ? (
          <Section
            title={isCoordinator ? 'Where the trucks go' : 'Where your trucks go'}
            description={`The wider the line, the more freight in a cycle. ${isCoordinator ? '' : 'Partners’ trips are their own business, and are not shown. '}Choose a terminal to see its lanes.`}
            actions={
              <>
                <Segmented label="Plans shown" value={view} onChange={setView} options={VIEWS} />
                <Segmented label="Volumes" value={volumes} onChange={setVolumes} options={VOLUMES} />
              </>
            }
          >
            <PlanMaps plan={run.plan} view={view} />
          </Section>
        ) : (
          <Empty title="No plan to draw" icon={MapIcon}>
            {isCoordinator
              ? 'The map shows the planned lanes once the run has finished.'
              : 'You are not part of this run.'}
          </Empty>
        )
      }
    </Loaded>
  );
}
