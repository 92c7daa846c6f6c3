import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Timetable' };
export { TimetablePage as default } from '@/features/timetable/timetable-page';
