import type { ReactNode } from 'react';
import { Badge, CarrierLabel, Section, Table, TextLink } from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { paths } from '@/lib/paths';
import { useAlliance } from '@/lib/scope';
import { type CarrierStanding, type Round, standingsOf } from './standing';

/** For the coordinator: who is ready, who has accepted, and whose actuals are in. */
export function CarrierProgress({ round }: { round: Round }): ReactNode {
  const alliance = useAlliance();
  const format = useFormat();
  const isOpen = round.state === 'OPEN';
  const count = (page: string, carrier: CarrierStanding, value: number): ReactNode => (
    <TextLink href={`${page}?carrier=${carrier.id}`} className="inline-block min-w-6">
      {value === 0 ? 'None' : format.number(value)}
    </TextLink>
  );
  return (
    <Section title="Carriers">
      <Table
        label="Where each carrier stands"
        rows={standingsOf(round)}
        rowKey={(carrier) => carrier.id}
        columns={[
          { header: 'Carrier', cell: ({ id, name }) => <CarrierLabel carrier={id} name={name} /> },
          isOpen && {
            header: 'Status',
            cell: ({ ready }) => (ready ? <Badge tone="good">Ready</Badge> : <Badge>Not ready</Badge>),
          },
          !isOpen && { header: 'Answer', cell: (carrier) => <Answer carrier={carrier} /> },
          round.state === 'PUBLISHED' && {
            header: 'Actuals',
            cell: ({ planned, actualsMissing }) =>
              planned &&
              (actualsMissing > 0 ? (
                `${countOf(actualsMissing, 'order')} to go`
              ) : (
                <Badge tone="good">Complete</Badge>
              )),
          },
          isOpen && {
            header: 'Terminals',
            align: 'right',
            hideOnPhone: true,
            cell: (row) => count(paths.alliance(alliance.id, 'terminals'), row, row.terminals),
          },
          isOpen && {
            header: 'Vehicle types',
            align: 'right',
            hideOnPhone: true,
            cell: (row) => count(paths.alliance(alliance.id, 'vehicles'), row, row.vehicleTypes),
          },
          {
            header: 'Orders',
            align: 'right',
            cell: (row) => count(paths.round(alliance.id, round.id, 'orders'), row, row.orders),
          },
          {
            header: 'Volume',
            align: 'right',
            hideOnPhone: true,
            cell: ({ volume }) => format.quantity(volume),
          },
        ]}
      />
    </Section>
  );
}

function Answer({ carrier: { planned, answer } }: { carrier: CarrierStanding }): ReactNode {
  if (!answer) return <Badge>{planned ? 'No answer yet' : 'Not in the plan'}</Badge>;
  return (
    <>
      {answer.accepted ? <Badge tone="good">Accepted</Badge> : <Badge tone="bad">Objected</Badge>}
      {answer.comment && <q className="my-1 block max-w-md text-muted wrap-anywhere">{answer.comment}</q>}
    </>
  );
}
