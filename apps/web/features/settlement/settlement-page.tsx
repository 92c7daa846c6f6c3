'use client';

import { useQueryClient } from '@tanstack/react-query';
import { ReceiptText } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useRoundProgress } from '@/features/actuals/round-progress';
import { Empty, Loaded, Loading, Page } from '@/kit';
import { useRound } from '@/lib/scope';
import { BeforeSettling } from './before-settling';
import { SettledRound } from './settled-round';

export function SettlementPage(): ReactNode {
  const round = useRound();
  const query = useRoundProgress();
  const status = query.data?.round?.settlement?.status;

  // A worker ends the settlement, so no mutation of this page tells the rest of the portal.
  const client = useQueryClient();
  const behind = status === 'SETTLED' && round.status !== 'SETTLED';
  useEffect(() => {
    if (behind) void client.invalidateQueries();
  }, [behind, client]);

  if (status === 'SETTLED') return <SettledRound />;
  return (
    <Page
      title="Settlement"
      description="The actual freight is routed on the published schedule, and the real savings are shared by the agreed rule."
    >
      {!round.publishedRunId ? (
        <Empty title="No plan is published yet" icon={ReceiptText}>
          A round is settled after its plan is published and the carriers have entered their actual volumes.
        </Empty>
      ) : status === 'SETTLING' ? (
        <Loading label="Pricing every group’s schedule at the actual volumes. You can leave this page." />
      ) : (
        <Loaded query={query}>{(data) => data.round && <BeforeSettling progress={data.round} />}</Loaded>
      )}
    </Page>
  );
}
