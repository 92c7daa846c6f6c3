import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Statement' };
export { StatementPage as default } from '@/features/settlement/statement';
