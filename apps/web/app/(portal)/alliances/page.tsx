import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Alliances' };
export { AllianceListPage as default } from '@/features/alliance/alliance-list-page';
