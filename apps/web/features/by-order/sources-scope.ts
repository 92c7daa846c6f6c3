import type { AllocationBasis } from '@/generated/graphql';

/** Whose saving is traced, and at which volumes. */
export interface SourcesScope {
  runId: string;
  basis: AllocationBasis;
  carrierId: string;
}
