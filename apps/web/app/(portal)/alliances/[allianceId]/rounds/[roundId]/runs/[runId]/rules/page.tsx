import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Sharing rules' };
export { RulesPage as default } from '@/features/sharing/rules-page';
