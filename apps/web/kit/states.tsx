import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { Notice } from './notice';

export function Loading({ label = 'Loading…' }: { label?: string }): ReactNode {
  return (
    <div
      role="status"
      aria-busy
      className="flex animate-appear items-center justify-center gap-2 py-16 text-muted"
    >
      <LoaderCircle aria-hidden className="size-4 animate-spin" />
      {label}
    </div>
  );
}

interface EmptyProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

/** Stands where there is nothing yet, and says what belongs there and how to add it. */
export function Empty({ title, icon: Icon, action, children }: EmptyProps): ReactNode {
  return (
    <div className="flex flex-col items-center gap-1.5 rounded-lg border border-dashed border-line-strong px-6 py-10 text-center">
      {Icon && <Icon aria-hidden className="mb-1 size-6 text-muted" strokeWidth={1.5} />}
      <p className="font-medium">{title}</p>
      {children && <div className="max-w-md text-muted">{children}</div>}
      {action && <div className="mt-2.5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function ErrorState({ error, retry }: { error: unknown; retry?: () => unknown }): ReactNode {
  return (
    <Notice
      tone="bad"
      title="This could not be loaded"
      action={
        retry && (
          <Button size="sm" onClick={() => retry()}>
            Try again
          </Button>
        )
      }
    >
      {error instanceof Error ? error.message : String(error)}
    </Notice>
  );
}

export interface QueryState<Data> {
  data: Data | undefined;
  error: Error | null;
  refetch: () => unknown;
}

/** Shows a query's data once it is there. A failed refresh keeps the old data, and so any half-filled form. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: QueryState<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <ErrorState error={query.error} retry={query.refetch} /> : <Loading />;
}
