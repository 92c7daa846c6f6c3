import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Map' };
export { RunMapPage as default } from '@/features/map/run-map-page';
