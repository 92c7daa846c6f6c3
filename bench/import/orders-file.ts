import type { Network } from '../../src/network/index.js';
import { writeTable, type TableFormat } from '../../src/tables/index.js';

/** Orders as a transport system exports them: places by name, times to the minute, and a column that is not used. */
export function ordersFile(
  network: Network,
  startDate: string,
  count: number,
  format: TableFormat,
): Promise<Buffer> {
  const { terminals } = network;
  const place = (index: number): string => terminals[index % terminals.length].code.toLowerCase();
  const time = (minutes: number): string =>
    new Date(Date.parse(startDate) + minutes * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  const rows = Array.from({ length: count }, (_, index) => {
    const ready = (index * 37) % 1440;
    return [
      `${format}-${index}`,
      place(index),
      place(index + 1 + (index % (terminals.length - 1))),
      time(ready),
      time(ready + 3 * 1440),
      1 + (index % 23) / 2,
      `€ ${40 + (index % 90)},50`,
      `Customer ${index % 700}`,
    ];
  });
  const headers = [
    'Order no',
    'Pickup',
    'Delivery',
    'Available',
    'Deadline',
    'Pallets',
    'Spot rate',
    'Customer',
  ];
  return writeTable({ name: 'Orders', headers, rows }, format).then((bytes) => Buffer.from(bytes));
}
