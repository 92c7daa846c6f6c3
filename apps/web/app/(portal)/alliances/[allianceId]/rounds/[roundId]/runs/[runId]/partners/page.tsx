import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Partners' };
export { PartnersPage as default } from '@/features/sharing/partners-page';
