interface PlanFile {
  provisional?: unknown;
  coalitions?: ({ status?: unknown; trips?: unknown } | null)[];
}

/**
 * Whether the parsed output of `interline plan --json` is provisional. A file that does not say counts as such if
 * an unproven coalition has no trips of its own: it outsources everything, or only names its parts.
 */
export function isProvisionalPlan(plan: unknown): boolean {
  const { provisional, coalitions } = (plan ?? {}) as PlanFile;
  if (typeof provisional === 'boolean') return provisional;
  const drives = (trips: unknown): boolean => Array.isArray(trips) && trips.length > 0;
  return (
    Array.isArray(coalitions) &&
    coalitions.some((listed) => listed?.status === 'TIME_LIMIT' && !drives(listed.trips))
  );
}
