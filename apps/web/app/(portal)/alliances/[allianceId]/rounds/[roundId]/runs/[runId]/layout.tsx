export { RunLayout as default } from '@/features/shell/run-layout';
