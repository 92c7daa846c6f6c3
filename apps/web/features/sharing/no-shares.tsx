import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '@/kit';

export function NoShares(): ReactNode {
  return (
    <Empty title="This run has no shares" icon={Scale}>
      Shares are worked out when a run finishes, from what each group of carriers would pay on its own.
    </Empty>
  );
}
