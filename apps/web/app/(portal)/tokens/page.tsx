import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'API tokens' };
export { TokensPage as default } from '@/features/token/tokens-page';
