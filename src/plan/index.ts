export { buildPlan } from './build-plan.js';
export { checkPlan, checkSchedule, checkSolution, PlanCheckError, type Claims } from './check/index.js';
export { CO2_KG_PER_KM } from './distance.js';
export { buildLoadPlan } from './load-plan.js';
export { splitIntoLoops } from './loops.js';
export type * from './plan.js';
export { explainOutsourcing, type OutsourcingReason } from './reasons/explain.js';
export { surgeEffects, type SurgeEffect } from './surges.js';
export { sumTotals } from './totals.js';
