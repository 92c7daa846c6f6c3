import type { Consignment, Departure, LoadPlan } from '../../../src/plan/plan.js';
import { formatAmount } from '../amounts.js';
import { figures, formatTable, type Column } from '../table.js';

/** Three tables: what each vehicle carries, what changes hands, and what is outsourced. */
export function formatLoadPlan(
  volumes: string,
  { loads, handovers, consignments, orders }: LoadPlan,
): string[] {
  const section = (title: string, columns: (Column | string)[], rows: (string | number)[][]): string =>
    rows.length === 0 ? `${title}, ${volumes}: none` : `${title}, ${volumes}\n${formatTable(columns, rows)}`;
  return [
    section(
      'Loads',
      ['Vehicle', figures('Period'), 'From', 'To', figures('Load'), figures('Capacity'), 'Orders'],
      loads.map((load) => [
        vehicleName(load),
        load.period,
        load.from,
        load.to,
        formatAmount(load.quantity),
        formatAmount(load.capacity),
        [...new Set(load.consignments.map((index) => orderName(consignments[index])))].join(', ') || 'empty',
      ]),
    ),
    section(
      'Handovers',
      ['Terminal', 'Order', figures('Quantity'), 'From vehicle', 'To vehicle', figures('Leaves in period')],
      handovers.map(({ terminal, consignment, quantity, inbound, outbound }) => [
        terminal,
        orderName(consignments[consignment]),
        formatAmount(quantity),
        vehicleName(inbound),
        vehicleName(outbound),
        outbound.period,
      ]),
    ),
    section(
      'Outsourced orders',
      ['Order', figures('Volume'), figures('Outsourced')],
      orders
        .filter(({ outsourced }) => outsourced > 0)
        .map(({ carrier, ref, volume, outsourced }) => [
          orderName({ owner: carrier, ref }),
          formatAmount(volume),
          formatAmount(outsourced),
        ]),
    ),
  ];
}

function vehicleName({ carrier, vehicle }: Departure): string {
  return `${carrier} #${vehicle}`;
}

function orderName({ owner, ref }: Pick<Consignment, 'owner' | 'ref'>): string {
  return `${owner}/${ref}`;
}
