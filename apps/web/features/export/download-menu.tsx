'use client';

import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '@/kit';
import { useAlliance } from '@/lib/scope';
import { downloadPath, type DownloadScope } from './download-path';

interface Offer {
  file: string;
  label: string;
  coordinatorOnly?: boolean;
}

const OFFERS = {
  terminals: [{ file: 'terminals', label: 'Terminals' }],
  lanes: [{ file: 'lanes', label: 'Lanes' }],
  vehicles: [{ file: 'vehicles', label: 'Vehicles' }],
  orders: [{ file: 'orders', label: 'Orders' }],
  actuals: [{ file: 'actuals', label: 'Actual volumes' }],
  schedule: [{ file: 'schedule', label: 'Schedule' }],
  loads: [
    { file: 'schedule', label: 'Schedule' },
    { file: 'loads', label: 'Load plan' },
    { file: 'handovers', label: 'Handovers' },
  ],
  journeys: [{ file: 'journeys', label: 'Journeys' }],
  allocation: [
    { file: 'allocation', label: 'Shares' },
    { file: 'payments', label: 'Who pays whom', coordinatorOnly: true },
  ],
  statements: [
    { file: 'statements', label: 'Statement' },
    { file: 'statement-orders', label: 'Settled orders' },
  ],
} satisfies Record<string, Offer[]>;

interface DownloadMenuProps extends Omit<DownloadScope, 'allianceId'> {
  kind: keyof typeof OFFERS;
  label?: string;
}

/** The tables of a page as Excel or CSV. Give `roundId` or `runId` if they belong to a round or a run. */
export function DownloadMenu({ kind, label = 'Download', ...rest }: DownloadMenuProps): ReactNode {
  const { id: allianceId, isCoordinator } = useAlliance();
  const scope = { allianceId, ...rest };
  const offers: Offer[] = OFFERS[kind];
  const files = offers
    .filter((offer) => isCoordinator || !offer.coordinatorOnly)
    .flatMap((offer) => [
      { label: `${offer.label} (Excel)`, href: downloadPath(`${offer.file}.xlsx`, scope) },
      { label: `${offer.label} (CSV)`, href: downloadPath(`${offer.file}.csv`, scope) },
    ]);
  if (kind === 'orders' && isCoordinator) {
    files.push({ label: 'Whole network (JSON)', href: downloadPath('network.json', scope) });
  }
  return <Menu label={label} icon={Download} items={files.map((file) => ({ ...file, download: true }))} />;
}
