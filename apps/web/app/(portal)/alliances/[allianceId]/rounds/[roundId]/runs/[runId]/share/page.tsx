import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Share' };
export { SharePage as default } from '@/features/sharing/share-page';
