import { InputError } from '../input-error.js';
import type { Trip } from '../network/network.js';
import type { solve } from '../solver/index.js';

export interface StudyOptions {
  /** Wall time in seconds for the whole study. Without one, every figure is proven to the gap. */
  timeLimit?: number;
  gap?: number;
  threads?: number;
  /** Aborting rejects the study's promise with the signal's reason. */
  signal?: AbortSignal;
  /** Schedules that every solve may start from, such as a finished run's. */
  warmStarts?: Trip[][];
  /** Stands in for `solve`, for instance to share solves between studies of one network. */
  solver?: typeof solve;
  onProgress?: (progress: StudyProgress) => void;
}

export interface StudyProgress {
  done: number;
  total: number;
}

/** Past a limit, a study is refused before any work is done. */
export const STUDY_LIMITS = {
  points: 50,
  deviationRatio: 10,
  weeks: 100_000,
} as const;

export function refuseSetting(field: string, message: string): never {
  throw new InputError([{ record: 'settings', field, message }]);
}
