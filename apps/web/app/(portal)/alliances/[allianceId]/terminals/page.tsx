import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Terminals' };
export { TerminalsPage as default } from '@/features/terminal/terminals-page';
