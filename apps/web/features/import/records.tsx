'use client';

import type { ReactNode } from 'react';
import type { ImportKind } from '@/generated/graphql';
import { Badge, type Column } from '@/kit';
import { countOf, useFormat } from '@/lib/format';
import { KINDS } from './kinds';
import type { Preview } from './operations';
import { PagedTable } from './paged-table';

type Row = Preview['records'][number];

/** The records as they would be stored, with each time beside what the table said. */
export function Records({
  kind,
  preview: { records, recordCount, newCount },
}: {
  kind: ImportKind;
  preview: Preview;
}): ReactNode {
  const format = useFormat();
  if (records.length === 0) return null;

  const columns = records[0].cells.map(({ header }, index): Column<Row> => ({
    header,
    align: records.some(({ cells }) => cells[index].number != null) ? 'right' : undefined,
    cell: ({ cells }) => {
      const { text, number, written } = cells[index];
      return (
        <>
          {number == null ? text : format.number(number, 6)}
          {written && written !== text && (
            <span className="block text-xs whitespace-normal text-muted">{written}</span>
          )}
        </>
      );
    },
  }));
  const status: Column<Row> = {
    header: 'Status',
    hideHeader: true,
    cell: ({ isNew }) => <Badge tone={isNew ? 'good' : 'neutral'}>{isNew ? 'New' : 'Update'}</Badge>,
  };

  return (
    <section className="space-y-2">
      <h3 className="font-semibold">
        {countOf(recordCount, KINDS[kind].noun)}
        <span className="ml-2 font-normal text-muted">
          {format.number(newCount)} new, {format.number(recordCount - newCount)} already there
          {recordCount > records.length && `; the first ${records.length} are shown`}
        </span>
      </h3>
      <PagedTable
        label="Preview"
        rows={records}
        columns={[...columns, ...(newCount > 0 && newCount < recordCount ? [status] : [])]}
      />
    </section>
  );
}
