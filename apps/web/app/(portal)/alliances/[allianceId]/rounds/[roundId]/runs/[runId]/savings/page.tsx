import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Savings' };
export { SavingsPage as default } from '@/features/savings/savings-page';
