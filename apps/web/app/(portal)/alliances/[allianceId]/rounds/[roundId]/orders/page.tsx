import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Orders' };
export { OrdersPage as default } from '@/features/order/orders-page';
