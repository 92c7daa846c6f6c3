export { RoundLayout as default } from '@/features/shell/round-layout';
