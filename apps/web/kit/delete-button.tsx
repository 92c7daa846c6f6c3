import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from './action-button';

interface DeleteButtonProps {
  /** The record, as it reads after the verb: "order A-17". */
  what: string;
  verb?: string;
  action: () => Promise<unknown>;
  /** What follows from it. */
  children?: ReactNode;
}

/** A row's button to delete it, which asks first. */
export function DeleteButton({ what, verb = 'Delete', action, children }: DeleteButtonProps): ReactNode {
  return (
    <ActionButton
      variant="ghost"
      size="sm"
      icon={Trash2}
      aria-label={`${verb} ${what}`}
      title={verb}
      action={action}
      confirm={{ title: `${verb} ${what}?`, body: children, label: verb, danger: true }}
      className="align-middle"
    />
  );
}
