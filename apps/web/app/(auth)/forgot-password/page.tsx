import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Forgotten password' };
export { ForgotPasswordPage as default } from '@/features/account/forgot-password-page';
