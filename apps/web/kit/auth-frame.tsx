import type { ReactNode } from 'react';
import { Logo } from './logo';

interface AuthFrameProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of pages that are seen before signing in. */
export function AuthFrame({ title, description, footer, children }: AuthFrameProps): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center gap-6 bg-canvas px-4 pt-[12vh] pb-8">
      <Logo />
      <div className="w-full max-w-sm space-y-5 rounded-xl border bg-surface p-6 shadow-xs">
        <header className="space-y-1">
          <h1 className="text-lg font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {description && <p className="text-muted">{description}</p>}
        </header>
        {children}
      </div>
      {footer && <div className="max-w-sm text-center text-muted">{footer}</div>}
    </main>
  );
}
