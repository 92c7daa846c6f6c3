import type { Findings } from '../findings.js';
import type { Sheet } from '../read/sheet.js';
import type { ReadContext, ReadSettings } from '../reading.js';

export interface TableSource {
  sheet: Sheet;
  settings: ReadSettings;
  context: ReadContext;
  findings: Findings;
}
