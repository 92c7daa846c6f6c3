import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Round' };
export { HomePage as default } from '@/features/home/home-page';
