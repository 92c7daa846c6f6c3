'use client';

import { GitCompareArrows, Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RunListQuery, RunSort } from '@/generated/graphql';
import {
  Button,
  type Column,
  CoordinatorOnly,
  DataTable,
  Dialog,
  Empty,
  LinkButton,
  Page,
  TextLink,
  useTableState,
} from '@/kit';
import { useFormat } from '@/lib/format';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useAlliance, useRound } from '@/lib/scope';
import { useOpened } from '@/lib/use-opened';
import { describeCaution } from './caution';
import { isActive, RunStatusBadge } from './run-status';
import { StartRunForm } from './start-run-form';

const ListQuery = graphql(`
  query RunList(
    $id: ID!
    $first: Int
    $offset: Int
    $search: String
    $sortBy: RunSort
    $descending: Boolean
  ) {
    round(id: $id) {
      id
      runs(first: $first, offset: $offset, search: $search, sortBy: $sortBy, descending: $descending) {
        totalCount
        nodes {
          id
          number
          note
          status
          published
          provisional
          createdAt
          budget
          violationProbability
          cost
          provenGap
          members {
            code
          }
          allocation {
            summary {
              savings {
                amount
              }
            }
          }
        }
      }
    }
  }
`);

const REFRESH_MS = 2000;

type ListedRun = NonNullable<NonNullable<RunListQuery['round']>['runs']>['nodes'][number];

export function RunsPage(): ReactNode {
  return (
    <CoordinatorOnly>
      <Runs />
    </CoordinatorOnly>
  );
}

function Runs(): ReactNode {
  const alliance = useAlliance();
  const round = useRound();
  const router = useRouter();
  const [starting, setStarting] = useOpened();
  const table = useTableState<RunSort>({ field: 'NUMBER', direction: 'DESC' });
  const query = useGraphQuery(
    ListQuery,
    { id: round.id, ...table.variables },
    {
      keepPrevious: true,
      refetchInterval: ({ state }) => (state.data?.round?.runs?.nodes.some(isActive) ? REFRESH_MS : false),
    },
  );
  const page = query.data?.round?.runs;
  const hrefOf = (run: ListedRun): string => paths.run(alliance.id, round.id, run.id);
  const columns = useColumns(hrefOf);
  const canCompare = (page?.nodes.filter(({ status }) => status === 'DONE').length ?? 0) > 1;

  return (
    <Page
      title="Runs"
      description={`Each run plans ${round.name} on a frozen copy of its inputs. Carriers see only the one that you publish.`}
      actions={
        <>
          {canCompare && (
            <LinkButton href={paths.round(alliance.id, round.id, 'compare')} icon={GitCompareArrows}>
              Compare
            </LinkButton>
          )}
          {round.status !== 'SETTLED' && (
            <Button variant="primary" icon={Play} onClick={() => setStarting(true)}>
              New run
            </Button>
          )}
        </>
      }
    >
      <DataTable
        label="Runs"
        state={table}
        query={query}
        page={page}
        columns={columns}
        rowKey={(run) => run.id}
        onRowClick={(run) => router.push(hrefOf(run))}
        searchHint={table.typed || (page?.totalCount ?? 0) > 10 ? 'Search notes and carriers' : undefined}
        empty={
          <Empty title="No runs yet" icon={Play}>
            A run finds the cheapest joint schedule, works out what each carrier would pay alone, and splits
            the savings. Start one once the orders are in.
          </Empty>
        }
      />
      <Dialog open={starting} onClose={() => setStarting(false)} title="New run" wide>
        <StartRunForm onCancel={() => setStarting(false)} />
      </Dialog>
    </Page>
  );
}

function useColumns(hrefOf: (run: ListedRun) => string): Column<ListedRun, RunSort>[] {
  const format = useFormat();
  const orDash = <Value,>(value: Value | null | undefined, show: (value: Value) => string): string =>
    value == null ? '–' : show(value);
  return [
    {
      header: 'Run',
      sort: 'NUMBER',
      cell: (run) => (
        <>
          <TextLink href={hrefOf(run)} className="whitespace-nowrap">
            Run {run.number}
          </TextLink>
          {run.note && <span className="ml-2 wrap-anywhere text-muted">{run.note}</span>}
        </>
      ),
    },
    { header: 'Status', sort: 'STATUS', cell: (run) => <RunStatusBadge run={run} /> },
    { header: 'Started', hideOnPhone: true, cell: (run) => format.dateTime(run.createdAt) },
    { header: 'Caution', hideOnPhone: true, cell: describeCaution },
    { header: 'Carriers', align: 'right', hideOnPhone: true, cell: (run) => run.members.length },
    { header: 'Cost', sort: 'COST', align: 'right', cell: (run) => orDash(run.cost, format.roundMoney) },
    {
      header: 'Savings',
      align: 'right',
      cell: (run) => orDash(run.allocation?.summary.savings.amount, format.roundMoney),
    },
    {
      header: 'Gap',
      align: 'right',
      hideOnPhone: true,
      cell: (run) => orDash(run.provenGap, (gap) => format.percent(gap, 2)),
    },
  ];
}
