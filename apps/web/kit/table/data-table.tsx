'use client';

import clsx from 'clsx';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { IconButton } from '../button';
import { TextField } from '../form/text-fields';
import { Empty, ErrorState, Loading, type QueryState } from '../states';
import { Table, type TableProps } from './table';
import type { TableState } from './use-table-state';

/** One page of a list. */
interface ListPage<Row> {
  totalCount: number;
  nodes: readonly Row[];
}

interface DataTableProps<Row> extends Omit<TableProps<Row>, 'rows' | 'sorting'> {
  state: TableState;
  query: QueryState<unknown> & { isPlaceholderData?: boolean };
  page: ListPage<Row> | null | undefined;
  /** Shows a search box with this text in it. */
  searchHint?: string;
  filters?: ReactNode;
}

/** A table that the server searches, sorts and pages. */
export function DataTable<Row>({
  state,
  query,
  page,
  searchHint,
  filters,
  empty,
  ...table
}: DataTableProps<Row>): ReactNode {
  const rows = page?.nodes ?? [];
  const stale = query.isPlaceholderData ?? false;

  const pastTheEnd = Boolean(page) && !stale && rows.length === 0 && state.offset > 0;
  useEffect(() => {
    if (pastTheEnd) state.previous();
  }, [pastTheEnd, state]);

  const nothing = state.search ? (
    <Empty title={`Nothing matches “${state.search}”`} />
  ) : (
    (empty ?? <Empty title="Nothing to show" />)
  );
  return (
    <div className="space-y-3">
      {(searchHint || filters) && (
        <div className="flex flex-wrap items-center gap-2 print:hidden">
          {searchHint && (
            <TextField
              type="search"
              label={searchHint}
              hideLabel
              placeholder={searchHint}
              maxLength={100}
              value={state.typed}
              onChange={state.type}
              className="w-full sm:w-64"
            />
          )}
          {filters}
        </div>
      )}
      {query.error && <ErrorState error={query.error} retry={query.refetch} />}
      {query.data === undefined ? (
        !query.error && <Loading />
      ) : (
        <div aria-busy={stale} className={clsx('space-y-2', stale && 'cursor-progress')}>
          <Table {...table} rows={rows} sorting={state} empty={nothing} />
          {page && rows.length > 0 && <Pager state={state} page={page} shown={rows.length} stale={stale} />}
        </div>
      )}
    </div>
  );
}

export function Pager({
  state,
  page,
  shown,
  stale,
}: {
  state: TableState;
  page: ListPage<unknown>;
  shown: number;
  stale: boolean;
}): ReactNode {
  const last = state.offset + shown;
  return (
    <div className="flex min-h-7 items-center justify-between px-1 text-xs text-muted">
      <p aria-live="polite" className="tabular-nums">
        {(state.offset + 1).toLocaleString()}–{Math.min(last, page.totalCount).toLocaleString()} of{' '}
        {page.totalCount.toLocaleString()}
      </p>
      {page.totalCount > state.first && (
        <div className="flex gap-1">
          <IconButton
            label="Previous page"
            icon={ChevronLeft}
            disabled={state.offset === 0}
            onClick={state.previous}
          />
          <IconButton
            label="Next page"
            icon={ChevronRight}
            disabled={last >= page.totalCount}
            onClick={() => !stale && state.next()}
          />
        </div>
      )}
    </div>
  );
}
