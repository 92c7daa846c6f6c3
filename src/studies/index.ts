export {
  studyCollaboration,
  type CollaborationOptions,
  type CollaborationPoint,
  type CollaborationStudy,
} from './collaboration.js';
export { compareSchedules, type ScheduleComparison, type TripChange } from './compare-schedules.js';
export type { CostDistribution, HistogramBin } from './distribution.js';
export type { CostParts, ProvenCost, Reduction } from './figures.js';
export type { StudyOptions, StudyProgress } from './options.js';
export {
  studyRobustness,
  type RobustnessOptions,
  type RobustnessPoint,
  type RobustnessStudy,
} from './robustness.js';
export {
  simulateWeeks,
  type SimulationOptions,
  type SimulationStudy,
  type VolumeSwing,
} from './simulation.js';
