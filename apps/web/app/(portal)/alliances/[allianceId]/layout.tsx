export { AllianceLayout as default } from '@/features/shell/alliance-layout';
