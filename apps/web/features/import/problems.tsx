'use client';

import type { ReactNode } from 'react';
import { Notice } from '@/kit';
import { countOf } from '@/lib/format';
import type { Preview } from './operations';
import { PagedTable } from './paged-table';

export function Problems({
  preview: { problems, problemCount, badRowCount },
}: {
  preview: Preview;
}): ReactNode {
  const ofTable = problems.filter(({ row }) => row == null);
  const ofRows = problems.filter(({ row }) => row != null);
  return (
    <>
      {ofTable.length > 0 && (
        <Notice tone="bad" title="The table cannot be imported yet">
          {ofTable.map(({ column, message }) => (
            <p key={`${column} ${message}`} className="first-letter:uppercase">
              {column && `“${column}” `}
              {message}.
            </p>
          ))}
        </Notice>
      )}
      {ofRows.length > 0 && (
        <section className="space-y-2">
          <h3 className="font-semibold text-bad">
            {countOf(badRowCount, 'row')} with problems
            {problemCount > problems.length &&
              ` (the first ${countOf(problems.length, 'problem')} are listed)`}
          </h3>
          <PagedTable
            label="Problems"
            rows={ofRows}
            columns={[
              { header: 'Row', align: 'right', cell: ({ row }) => row },
              { header: 'Column', cell: ({ column }) => column },
              {
                header: 'Value',
                cell: ({ value }) => (
                  <span
                    className="block max-w-20 truncate sm:max-w-48 font-medium"
                    title={value ?? undefined}
                  >
                    {value}
                  </span>
                ),
              },
              {
                header: 'Cause',
                cell: ({ message }) => <span className="block whitespace-normal">{message}</span>,
              },
            ]}
          />
        </section>
      )}
    </>
  );
}
