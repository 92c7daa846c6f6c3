export { planAlliance } from './plan-alliance.js';
export type { AllianceOptions, AlliancePlan, AllianceProgress, CoalitionPlan } from './plan-alliance.js';
export { suggestedTimeLimit, type AllianceSize } from './suggested-limit.js';
export type { EarlierPlan } from './warm-starts.js';
export type { Stage } from './task.js';
