import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Invitation' };
export { AcceptPage as default } from '@/features/invitation/accept-page';
