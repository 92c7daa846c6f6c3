import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-[15px] font-semibold tracking-tight">
      <svg viewBox="0 0 24 24" aria-hidden className="size-6">
        <rect width="24" height="24" rx="6" className="fill-accent" />
        <path
          d="M5 8h3.5l7 8H19M5 16h3.5l7-8H19"
          className="fill-none stroke-white stroke-2"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
      Interline
    </span>
  );
}
