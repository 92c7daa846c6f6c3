/** What the form for a new run holds. */
export interface RunValues {
  /** A key of `CAUTION_LEVELS`, or `round` for the round's own caution. */
  level: string;
  budget: number | null;
  timeLimit: string;
  /** In percent. */
  gap: number | null;
  /** Carrier ids. */
  members: string[];
  note: string;
}
