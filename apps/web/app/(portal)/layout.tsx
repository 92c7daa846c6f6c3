export { SignedIn as default } from '@/features/shell/signed-in';
