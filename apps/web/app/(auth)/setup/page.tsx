import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Set up' };
export { SetupPage as default } from '@/features/account/setup-page';
