export { parseActuals, type Actual, type VolumeStatus } from './actuals.js';
export { outlaysOf } from './outlays.js';
export { parseSchedules } from './parse-schedules.js';
export { isProvisionalPlan } from './provisional-plan.js';
export type { OrderSaving, OrderWay, PartnerHaul, SavingLine, SavingSources } from './saving-sources.js';
export { traceSavings } from './trace-savings.js';
export {
  settle,
  type CoalitionSchedule,
  type SettledOrder,
  type Settlement,
  type SettleOptions,
} from './settle.js';
