import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Vehicles' };
export { VehiclesPage as default } from '@/features/vehicle/vehicles-page';
