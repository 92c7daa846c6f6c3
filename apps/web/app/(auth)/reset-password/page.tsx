import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'New password' };
export { ResetPasswordPage as default } from '@/features/account/reset-password-page';
