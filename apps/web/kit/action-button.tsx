'use client';

import { type ReactNode, useRef, useState } from 'react';
import { Button, type ButtonProps } from './button';
import { Dialog } from './dialog';
import { FormActions } from './form/form';
import { Notice } from './notice';
import { attempt, describeProblems } from './payload';
import { toast } from './toast';

interface ActionButtonProps<Result> extends Omit<ButtonProps, 'onClick' | 'busy'> {
  action: () => Promise<Result>;
  /** Ask first. `label` is the text of the button that goes ahead. */
  confirm?: { title: string; body?: ReactNode; label: string; danger?: boolean };
  /** What to say when it has worked. */
  done?: string;
  onDone?: (result: Result) => void;
}

/** A button that sends a mutation once, however often it is clicked, and says how it went. */
export function ActionButton<Result>({
  action,
  confirm,
  done,
  onDone,
  ...button
}: ActionButtonProps<Result>): ReactNode {
  const [asking, setAsking] = useState(false);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const running = useRef(false);

  async function run(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    const outcome = await attempt(action);
    running.current = false;
    setBusy(false);
    if (outcome.ok) {
      setAsking(false);
      if (done) toast(done);
      onDone?.(outcome.result);
    } else if (confirm) setProblem(describeProblems(outcome.problems));
    else toast(describeProblems(outcome.problems), 'bad');
  }

  function ask(): void {
    setProblem(undefined);
    setAsking(true);
  }

  if (!confirm) return <Button {...button} busy={busy} onClick={run} />;
  const danger = confirm.danger ?? button.variant === 'danger';
  return (
    <>
      <Button {...button} onClick={ask} />
      <Dialog open={asking} onClose={() => setAsking(false)} title={confirm.title}>
        {confirm.body && <div className="space-y-2 text-muted">{confirm.body}</div>}
        {problem && <Notice tone="bad">{problem}</Notice>}
        <FormActions>
          <Button variant={danger ? 'danger' : 'primary'} busy={busy} onClick={run}>
            {confirm.label}
          </Button>
          <Button variant="ghost" onClick={() => setAsking(false)}>
            Go back
          </Button>
        </FormActions>
      </Dialog>
    </>
  );
}
