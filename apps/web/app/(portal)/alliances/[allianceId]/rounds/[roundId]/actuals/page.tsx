import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Actual volumes' };
export { ActualsPage as default } from '@/features/actuals/actuals-page';
