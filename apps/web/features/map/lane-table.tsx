import type { ReactNode } from 'react';
import { Button, CarrierLabel, Empty, Table } from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import type { MapFlow, MapTerminal } from './model';

interface LaneTableProps {
  alone: readonly MapFlow[];
  together: readonly MapFlow[];
  terminals: readonly MapTerminal[];
  /** The terminal that the flows have been narrowed to. */
  at: string | undefined;
  onClear: () => void;
  showCarrier: boolean;
}

interface Row extends Pick<MapFlow, 'carrier' | 'from' | 'to'> {
  alone?: MapFlow;
  together?: MapFlow;
}

const BUSIEST = 10;

/** The figures behind the lines: every lane at the chosen terminal, or else the busiest lanes. */
export function LaneTable({
  alone,
  together,
  terminals,
  at,
  onClear,
  showCarrier,
}: LaneTableProps): ReactNode {
  const format = useFormat();
  const names = new Map(terminals.map(({ code, name }) => [code, name]));
  const rows = pairUp(alone, together);
  const title = at === undefined ? 'The busiest lanes' : `Lanes at ${names.get(at)}`;
  const traffic = (flow: MapFlow | undefined): ReactNode =>
    flow ? (
      <>
        {flow.quantity > 0 ? format.quantity(flow.quantity) : 'empty'}{' '}
        <span className="text-xs text-muted max-sm:block sm:inline-block sm:w-14">
          {countOf(flow.vehicles, 'trip')}
        </span>
      </>
    ) : (
      <span className="text-muted sm:pr-15">–</span>
    );
  return (
    <>
      <div className="flex min-h-7 items-center gap-3">
        <h3 className="font-semibold">{title}</h3>
        {at !== undefined && (
          <Button size="sm" onClick={onClear}>
            Show all lanes
          </Button>
        )}
      </div>
      <Table
        label={title}
        rows={at === undefined ? rows.slice(0, BUSIEST) : rows}
        rowKey={keyOf}
        empty={<Empty title="No trips to show here" />}
        columns={[
          { header: 'Lane', cell: ({ from, to }) => `${names.get(from)} → ${names.get(to)}` },
          showCarrier && { header: 'Carrier', cell: (row) => <CarrierLabel carrier={row.carrier} /> },
          { header: 'Alone', align: 'right', cell: (row) => traffic(row.alone) },
          { header: 'Together', align: 'right', cell: (row) => traffic(row.together) },
        ]}
      />
    </>
  );
}

function keyOf({ carrier, from, to }: Row): string {
  return JSON.stringify([carrier, from, to]);
}

function pairUp(alone: readonly MapFlow[], together: readonly MapFlow[]): Row[] {
  const rows = new Map<string, Row>(alone.map((flow) => [keyOf(flow), { ...flow, alone: flow }]));
  for (const flow of together) rows.set(keyOf(flow), { ...flow, ...rows.get(keyOf(flow)), together: flow });
  const freight = (row: Row): number => Math.max(row.alone?.quantity ?? 0, row.together?.quantity ?? 0);
  return [...rows.values()].sort((a, b) => freight(b) - freight(a));
}
