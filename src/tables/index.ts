export { TABLE_LIMITS } from './limits.js';
export { periodLabel, type Calendar } from './values/calendar.js';
export { terminalFinder } from './values/finder.js';
export type { DateOrder } from './values/moment.js';
export { parseNumber, type DecimalMark } from './values/number.js';
export { parseWindow } from './values/window.js';
