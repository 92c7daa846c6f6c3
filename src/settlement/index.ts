export { parseActuals, type Actual, type VolumeStatus } from './actuals.js';
export { outlaysOf } from './outlays.js';
export { parseSchedules } from './parse-schedules.js';
export {
  settle,
  type CoalitionSchedule,
  type SettledOrder,
  type Settlement,
  type SettleOptions,
} from './settle.js';
