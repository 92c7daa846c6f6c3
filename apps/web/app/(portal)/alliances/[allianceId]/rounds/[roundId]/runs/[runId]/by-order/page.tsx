import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'By order' };
export { ByOrderPage as default } from '@/features/by-order/by-order-page';
