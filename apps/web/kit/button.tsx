import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Anchor, type AnchorProps } from './anchor';

const VARIANTS = {
  primary: 'bg-accent text-white shadow-xs hover:bg-accent-strong',
  secondary: 'border border-line-strong bg-surface text-ink shadow-xs hover:bg-subtle',
  ghost: 'text-muted hover:bg-subtle hover:text-ink',
  danger: 'border border-bad/40 bg-surface text-bad shadow-xs hover:bg-bad-soft',
};
const SIZES = { sm: 'h-7 px-2 text-[13px]', md: 'h-9 px-3 sm:h-8' };
const BASE =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap disabled:pointer-events-none disabled:opacity-50 print:hidden';

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export interface ButtonProps extends Look, ComponentProps<'button'> {
  /** Shows a spinner and ignores clicks, but keeps the keyboard's focus. */
  busy?: boolean;
}

export function Button({
  variant = 'secondary',
  size = 'md',
  icon,
  busy,
  className,
  children,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      onClick={busy ? undefined : onClick}
      className={clsx(BASE, VARIANTS[variant], SIZES[size], className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden className={clsx('size-4', busy && 'animate-spin')} />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  icon: Icon,
  className,
  ...rest
}: { label: string; icon: LucideIcon } & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(BASE, VARIANTS.ghost, 'size-7', className)}
      {...rest}
    >
      <Icon aria-hidden className="size-4" />
    </button>
  );
}

export function LinkButton({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  className,
  children,
  ...rest
}: Look & AnchorProps): ReactNode {
  return (
    <Anchor className={clsx(BASE, VARIANTS[variant], SIZES[size], className)} {...rest}>
      {Icon && <Icon aria-hidden className="size-4" />}
      {children}
    </Anchor>
  );
}

export function TextLink({ className, ...rest }: AnchorProps): ReactNode {
  return (
    <Anchor
      className={clsx(
        'text-accent underline decoration-accent/30 underline-offset-2 hover:decoration-accent',
        className,
      )}
      {...rest}
    />
  );
}
