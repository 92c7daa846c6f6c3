import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Journeys' };
export { JourneysPage as default } from '@/features/journeys/journeys-page';
