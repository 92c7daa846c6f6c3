import clsx from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '@/kit';
import { STAGES, type Step } from './step';

export function NextStep({ step: { stage, title, body, action, otherwise } }: { step: Step }): ReactNode {
  return (
    <section aria-label="Next step" className="overflow-hidden rounded-xl border shadow-xs">
      <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-4 p-5">
        <div className="min-w-0 flex-1 basis-72 space-y-1">
          <h2 className="text-lg font-semibold tracking-tight wrap-anywhere">{title}</h2>
          <p className="text-muted">{body}</p>
        </div>
        <div className="flex gap-2 empty:hidden max-sm:w-full max-sm:flex-col-reverse">
          {otherwise && <LinkButton href={otherwise[1]}>{otherwise[0]}</LinkButton>}
          {action && (
            <LinkButton href={action[1]} variant="primary">
              {action[0]}
            </LinkButton>
          )}
        </div>
      </div>
      {stage && <Stages reached={stage === 'Done' ? STAGES.length : STAGES.indexOf(stage)} />}
    </section>
  );
}

function Stages({ reached }: { reached: number }): ReactNode {
  return (
    <ol
      aria-label="Stages of the round"
      className="flex justify-between gap-1 border-t bg-canvas px-4 py-3 text-xs sm:gap-3 sm:px-5 sm:text-[13px]"
    >
      {STAGES.map((stage, index) => (
        <li
          key={stage}
          aria-current={index === reached ? 'step' : undefined}
          className="flex items-center gap-x-2 gap-y-1 text-muted after:ml-1 after:h-px after:flex-1 after:bg-line-strong aria-[current]:font-medium aria-[current]:text-ink max-sm:flex-col max-sm:after:hidden last:after:hidden sm:not-last:flex-1"
        >
          <span
            className={clsx(
              'flex size-5 items-center justify-center rounded-full text-[11px] font-semibold',
              index < reached && 'bg-good-soft text-good',
              index === reached && 'bg-accent text-white',
              index > reached && 'border border-line-strong',
            )}
          >
            {index < reached ? (
              <Check role="img" aria-label="Done:" className="size-3" strokeWidth={3} />
            ) : (
              index + 1
            )}
          </span>
          {stage}
        </li>
      ))}
    </ol>
  );
}
