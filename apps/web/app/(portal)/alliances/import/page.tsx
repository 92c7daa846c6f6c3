import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Import a network' };
export { NetworkImportPage as default } from '@/features/import/network-import-page';
