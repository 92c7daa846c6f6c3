import { forecastRunJob } from '../forecast/forecast-run-job.js';
import { admitRuns } from '../run/engine/admit-runs.js';
import { advanceRun } from '../run/engine/advance-run.js';
import { solveCoalitionJob } from '../run/engine/solve-coalition-job.js';
import { settleRoundJob } from '../settlement/settle-round-job.js';
import { performStudy } from '../study/perform-study.js';
import type { Task } from './task.js';

// Each list has its own pool, so that long solves never hold up the steps between them, or other work.

export const SOLVING_TASKS: Record<string, Task> = { solve_coalition: solveCoalitionJob };

export const STEERING_TASKS: Record<string, Task> = { admit_runs: admitRuns, advance_run: advanceRun };

export const STUDY_TASKS: Record<string, Task> = { perform_study: performStudy };

export const FORECAST_TASKS: Record<string, Task> = { forecast_run: forecastRunJob };

export const TASKS: Record<string, Task> = { settle_round: settleRoundJob };
