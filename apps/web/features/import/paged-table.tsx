'use client';

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Column, IconButton, Table } from '@/kit';

const PAGE_SIZE = 10;

/** Rows that are all in memory, a few at a time so that the dialog stays short. */
export function PagedTable<Row>({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
}): ReactNode {
  const [wanted, setPage] = useState(0);
  const last = Math.ceil(rows.length / PAGE_SIZE) - 1;
  const page = Math.min(wanted, last);
  const shown = rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);

  return (
    <>
      <Table label={label} columns={columns} rows={shown} rowKey={(row) => String(shown.indexOf(row))} />
      {last > 0 && (
        <div className="flex items-center justify-end gap-1 text-[13px] text-muted tabular-nums">
          {page * PAGE_SIZE + 1}–{page * PAGE_SIZE + shown.length} of {rows.length}
          <IconButton
            label={`${label}: previous page`}
            icon={ChevronLeft}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <IconButton
            label={`${label}: next page`}
            icon={ChevronRight}
            disabled={page === last}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}
