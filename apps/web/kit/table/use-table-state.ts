import { useState } from 'react';
import { useDebounced } from '@/lib/use-debounced';

export interface Sort<Field extends string = string> {
  field: Field;
  direction: 'ASC' | 'DESC';
}

export interface TableState<Field extends string = string> {
  first: number;
  offset: number;
  search: string | null;
  sort: Sort<Field>;
  /** All of these as the arguments that the API's lists take. */
  variables: {
    first: number;
    offset: number;
    search: string | null;
    sortBy: Field | null;
    descending: boolean;
  };
  typed: string;
  type(text: string): void;
  sortBy(field: Field): void;
  next(): void;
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
  const [paging, setPaging] = useState({ view, offset: 0 });
  if (paging.view !== view) setPaging({ view, offset: 0 });
  const page = { first: PAGE_SIZE, offset: paging.view === view ? paging.offset : 0, search };

  return {
    ...page,
    sort,
    variables: { ...page, sortBy: sort.field || null, descending: sort.direction === 'DESC' },
    typed,
    type,
    sortBy: (field) =>
      setSort({ field, direction: sort.field === field && sort.direction === 'ASC' ? 'DESC' : 'ASC' }),
    next: () => setPaging({ view, offset: page.offset + PAGE_SIZE }),
    previous: () => setPaging({ view, offset: Math.max(0, page.offset - PAGE_SIZE) }),
  };
}
