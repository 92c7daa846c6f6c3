import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Order defaults' };
export { DefaultsPage as default } from '@/features/member/defaults-page';
