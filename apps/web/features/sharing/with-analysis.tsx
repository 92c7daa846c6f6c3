import { type ReactNode, useState } from 'react';
import type { AllocationBasis, SharingAnalysisQuery } from '@/generated/graphql';
import { CoordinatorOnly, Loaded, Segmented } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { useRound, useRunId } from '@/lib/scope';
import { NoShares } from './no-shares';

const AnalysisQuery = graphql(`
  query SharingAnalysis($runId: ID!, $basis: AllocationBasis) {
    run(id: $runId) {
      id
      progress {
        coalitions
        proven
      }
      allocation(basis: $basis) {
        basis
        summary {
          ...AllocationTotals
        }
        accounts {
          carrier {
            id
            code
            name
          }
          standAloneCost {
            amount
          }
        }
        analysis {
          ...VerdictDetails
          coalitionsKnown
          savings
          rules {
            note
            estimated
            shares {
              carrier {
                id
              }
              interval {
                max
              }
            }
            blocking(first: 0) {
              totalCount
            }
          }
          core {
            empty
            proven
            leastCoreEpsilon
            subsidy
            ranges {
              carrier {
                id
              }
              savings {
                min
                max
              }
            }
          }
          contributions {
            carrier {
              id
              name
            }
            adds
            savingsWithout
            sharesWithout {
              carrier {
                id
                name
              }
              savings
            }
          }
          betterPartition {
            savings
            gain
            groups {
              savings
              members {
                id
                name
              }
            }
          }
        }
      }
    }
  }
`);

type Run = NonNullable<SharingAnalysisQuery['run']>;
type Allocation = NonNullable<Run['allocation']>;
export type Analysis = NonNullable<Allocation['analysis']> &
  Omit<Allocation, 'analysis'> &
  Pick<Run, 'progress'>;
export type RuleOutcome = Analysis['rules'][number];
export type Member = Analysis['accounts'][number];

/** What a carrier saves under a rule; undefined if the rule has no answer. */
export function savingsUnder(
  outcome: Pick<RuleOutcome, 'shares'> | undefined,
  carrierId: string,
): number | undefined {
  return outcome?.shares?.find(({ carrier }) => carrier.id === carrierId)?.savings;
}

export function basisNote({ basis }: Analysis): string {
  return basis === 'ACTUAL' ? 'At the actual volumes.' : 'Worst-case figures, not cash.';
}

interface Props {
  children: (analysis: Analysis) => ReactNode;
}

/** Loads a run's analysis for a coordinator. Once the run is settled, it can be seen at actual volumes too. */
export function WithAnalysis(props: Props): ReactNode {
  return (
    <CoordinatorOnly>
      <AnalysisLoader {...props} />
    </CoordinatorOnly>
  );
}

function AnalysisLoader({ children }: Props): ReactNode {
  const [round, runId] = [useRound(), useRunId()];
  const [basis, setBasis] = useState<AllocationBasis>('WORST_CASE');
  const query = useGraphQuery(AnalysisQuery, { runId, basis }, { keepPrevious: true });
  return (
    <div className="space-y-8">
      {round.status === 'SETTLED' && round.publishedRunId === runId && (
        <Segmented
          label="Volumes"
          value={basis}
          onChange={setBasis}
          options={[
            { value: 'WORST_CASE', label: 'As planned' },
            { value: 'ACTUAL', label: 'As settled' },
          ]}
        />
      )}
      <Loaded query={query}>
        {({ run }) =>
          run?.allocation?.analysis ? (
            children({ ...run.allocation, ...run.allocation.analysis, progress: run.progress })
          ) : (
            <NoShares />
          )
        }
      </Loaded>
    </div>
  );
}
