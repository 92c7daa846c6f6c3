import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Create an alliance' };
export { NewAlliancePage as default } from '@/features/alliance/new-alliance-page';
