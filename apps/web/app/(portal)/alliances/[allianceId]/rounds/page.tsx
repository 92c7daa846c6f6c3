import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Rounds' };
export { RoundsPage as default } from '@/features/round/rounds-page';
