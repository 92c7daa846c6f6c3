import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Settlement' };
export { SettlementPage as default } from '@/features/settlement/settlement-page';
