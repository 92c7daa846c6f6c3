import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Routes' };
export { PlanPage as default } from '@/features/plan/plan-page';
