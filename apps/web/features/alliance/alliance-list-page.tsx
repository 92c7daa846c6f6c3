'use client';

import { FileUp, Network, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { DataTable, Empty, LinkButton, Loading, Page, TextLink, useTableState } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { useViewer } from '@/lib/scope';
import { RoundStateBadge } from '../round/round-state';

const AllianceListQuery = graphql(`
  query AllianceList($first: Int, $offset: Int, $search: String) {
    viewer {
      alliances(first: $first, offset: $offset, search: $search) {
        totalCount
        nodes {
          id
          name
          viewerCarrier {
            name
          }
          carriers {
            id
          }
          currentRound {
            name
            state
          }
        }
      }
    }
  }
`);

/** Somebody with one alliance has nothing to choose, and goes straight to it. */
export function StartPage(): ReactNode {
  const { alliances } = useViewer();
  const router = useRouter();
  const onlyId = alliances.length === 1 ? alliances[0].id : undefined;
  useEffect(() => {
    if (onlyId) router.replace(paths.alliance(onlyId));
  }, [onlyId, router]);
  return onlyId ? <Loading /> : <AllianceListPage />;
}

export function AllianceListPage(): ReactNode {
  const viewer = useViewer();
  const table = useTableState();
  const { first, offset, search } = table;
  const query = useGraphQuery(AllianceListQuery, { first, offset, search }, { keepPrevious: true });
  const actions = viewer.mayCreateAlliances && (
    <>
      <LinkButton href="/alliances/import" icon={FileUp}>
        Import a network file
      </LinkButton>
      <LinkButton href="/alliances/new" icon={Plus} variant="primary">
        Create an alliance
      </LinkButton>
    </>
  );

  return (
    <Page title="Alliances" actions={viewer.alliances.length > 0 && actions}>
      <DataTable
        label="Alliances"
        state={table}
        query={query}
        page={query.data?.viewer?.alliances}
        rowKey={(alliance) => alliance.id}
        searchHint={viewer.alliances.length > 10 ? 'Search alliances' : undefined}
        columns={[
          {
            header: 'Alliance',
            cell: ({ id, name }) => <TextLink href={paths.alliance(id)}>{name}</TextLink>,
          },
          { header: 'You are', cell: ({ viewerCarrier }) => viewerCarrier?.name ?? 'Coordinator' },
          { header: 'Carriers', align: 'right', hideOnPhone: true, cell: ({ carriers }) => carriers.length },
          {
            header: 'Current round',
            cell: ({ currentRound: round }) =>
              round ? (
                <>
                  {round.name} <RoundStateBadge state={round.state} />
                </>
              ) : (
                'None yet'
              ),
          },
        ]}
        empty={
          <Empty icon={Network} title="No alliance yet" action={actions}>
            {viewer.mayCreateAlliances
              ? 'An alliance is a group of carriers that plan one network and share what it saves. Create one, then invite its carriers.'
              : 'You join an alliance by opening an invitation link. Ask its coordinator for one.'}
          </Empty>
        }
      />
    </Page>
  );
}
