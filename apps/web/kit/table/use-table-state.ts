import { useState } from 'react';
import { useDebounced } from '@/lib/use-debounced';

export interface Sort<Field extends string = string> {
  field: Field;
  direction: 'ASC' | 'DESC';
}

export interface TableState<Field extends string = string> {
  /** The variables of the table's query. */
  first: number;
  after: string | null;
  offset: number;
  search: string | null;
  sort: Sort<Field>;

  typed: string;
  type(text: string): void;
  sortBy(field: Field): void;
  next(cursor: string | null): void;
  previous(): void;
}

const PAGE_SIZE = 25;

/** The search, order and page of a table that the server pages. A change of any of `filters` returns to the first page. */
export function useTableState<Field extends string = string>(
  initialSort: Sort<Field> = { field: '' as Field, direction: 'ASC' },
  filters: readonly unknown[] = [],
): TableState<Field> {
  const [typed, type] = useState('');
  const [sort, setSort] = useState(initialSort);
  const search = useDebounced(typed.trim()) || null;

  const view = JSON.stringify([search, sort, filters]);
  const [paging, setPaging] = useState({ view, cursors: [] as (string | null)[] });
  if (paging.view !== view) setPaging({ view, cursors: [] });
  const cursors = paging.view === view ? paging.cursors : [];

  return {
    first: PAGE_SIZE,
    after: cursors.at(-1) ?? null,
    offset: cursors.length * PAGE_SIZE,
    search,
    sort,
    typed,
    type,
    sortBy: (field) =>
      setSort({ field, direction: sort.field === field && sort.direction === 'ASC' ? 'DESC' : 'ASC' }),
    next: (cursor) => setPaging({ view, cursors: [...cursors, cursor] }),
    previous: () => setPaging({ view, cursors: cursors.slice(0, -1) }),
  };
}
