import type { ReactNode } from 'react';
import { ProvisionalNotice } from '@/features/provisional/provisional';

export function SettledProvisionally(): ReactNode {
  return (
    <ProvisionalNotice title="Settled on a provisional run">
      <p>The coordinator settled the round on those schedules, so these amounts stand.</p>
    </ProvisionalNotice>
  );
}
