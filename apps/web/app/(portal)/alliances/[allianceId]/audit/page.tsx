import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Audit trail' };
export { AuditPage as default } from '@/features/audit/audit-page';
