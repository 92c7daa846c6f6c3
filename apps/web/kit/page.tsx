import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Titled {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ description, actions, children }: Omit<Titled, 'title'>): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-64 space-y-1 wrap-break-word">
        {children}
        {description && <div className="max-w-3xl text-muted">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
    </div>
  );
}

export function Page({ title, children, ...heading }: Titled): ReactNode {
  return (
    <div className="space-y-6">
      <Heading {...heading}>
        <h1 className="flex flex-wrap items-center gap-x-2.5 text-xl font-semibold tracking-tight wrap-anywhere">
          {title}
        </h1>
      </Heading>
      {children}
    </div>
  );
}

export function Section({ title, children, ...heading }: Titled): ReactNode {
  return (
    <section className="min-w-0 space-y-3">
      <Heading {...heading}>
        <h2 className="flex flex-wrap items-center gap-x-2 text-[15px] font-semibold">{title}</h2>
      </Heading>
      {children}
    </section>
  );
}

export function Card({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx('min-w-0 rounded-lg border bg-surface p-4', className)} {...rest} />;
}

/** Keeps what few readers need one click away. */
export function Details({
  summary,
  open,
  children,
}: {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <details open={open} className="group/details">
      <summary className="inline-flex list-none items-center gap-1 rounded py-0.5 font-medium text-muted hover:text-ink">
        <ChevronRight
          aria-hidden
          className="size-4 shrink-0 transition-transform group-open/details:rotate-90"
        />
        {summary}
      </summary>
      <div className="mt-2 space-y-3">{children}</div>
    </details>
  );
}
