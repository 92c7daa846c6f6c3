import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Lanes' };
export { LanesPage as default } from '@/features/lane/lanes-page';
