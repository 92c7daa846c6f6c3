export { TABLE_LIMITS } from './limits.js';
export { readTable, type TableRecords } from './read-table.js';
export type { TableFile } from './read/sheet.js';
export type {
  Question,
  ReadContext,
  ReadSettings,
  TableKind,
  TableProblem,
  TableReading,
} from './reading.js';
export { periodLabel, type Calendar } from './values/calendar.js';
export type { DateOrder } from './values/moment.js';
export { parseNumber, type DecimalMark } from './values/number.js';
export { terminalFinder } from './values/place.js';
export { parseWindow } from './values/window.js';
export { recordsTable } from './write/records-table.js';
export { writeTable, type OutputTable, type TableFormat } from './write/write-table.js';
