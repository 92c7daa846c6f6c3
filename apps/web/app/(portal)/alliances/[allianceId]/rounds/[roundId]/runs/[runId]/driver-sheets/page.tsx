import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Driver sheets' };
export { DriverSheetsPage as default } from '@/features/plan/driver-sheets-page';
