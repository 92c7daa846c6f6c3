import type { TableKind } from '../reading.js';
import { HEADERS } from './headers.js';

/** What a field's cells look like, which helps to tell "Pickup" the place from "Pickup" the date. */
export type Content =
  'text' | 'carrier' | 'terminal' | 'time' | 'clock' | 'number' | 'status' | 'unit' | 'currency';

export interface Field {
  key: string;
  /** The header of templates and exports. */
  label: string;
  content: Content;
  headers: string[];
  required: boolean;
  /** Headers that are never this field, though they mention it. */
  unlike?: RegExp;
}

const ACTUAL_VOLUME = [...HEADERS.actual, ...HEADERS.volume];

const UNLIKE = new Map([
  [HEADERS.ref, /\b(type|typ|tipo|tipi)\b/],
  [
    HEADERS.ready,
    /deliver|liefer|livraison|entrega|lever|consegna|dostaw|rozladun|teslim|\b(latest|to|until|bis)\b/,
  ],
  [
    HEADERS.due,
    /pick ?up|collect|abhol|enlevement|recogida|ophaal|ritiro|zaladun|yukleme|\b(earliest|from|ab|vanaf)\b/,
  ],
  [
    HEADERS.volume,
    /\b(cost|price|rate|per|pro|par|por|empty|exchange|returned|height|type)\b|kosten|preis|tausch/,
  ],
  [HEADERS.outsourceCost, /total|gesamt|totaal/],
  [HEADERS.distanceKm, /\b(cost|price|rate|per|pro|par|por)\b|kosten|preis/],
  [HEADERS.fixedCost, /\b(km|kg|t|m3|h|unit|pallets?|paletten?)\b/],
  [
    ACTUAL_VOLUME,
    /plan|nominal|expected|forecast|booked|ordered|soll|prevu|previst|计划|\b(cost|price|rate)\b|kosten|preis/,
  ],
]);

function optional(key: string, label: string, content: Content, headers: string[]): Field {
  return { key, label, content, headers, required: false, unlike: UNLIKE.get(headers) };
}

function required(...field: Parameters<typeof optional>): Field {
  return { ...optional(...field), required: true };
}

const carrier = optional('carrier', 'Carrier', 'carrier', HEADERS.carrier);
const from = required('from', 'From', 'terminal', HEADERS.from);
const to = required('to', 'To', 'terminal', HEADERS.to);
const cancelled = optional('cancelled', 'Cancelled', 'status', [
  ...HEADERS.cancelled,
  ...HEADERS.status,
  ...HEADERS.active,
]);
const unit = optional('unit', 'Unit', 'unit', HEADERS.unit);
const currency = optional('currency', 'Currency', 'currency', HEADERS.currency);

export function holdsFreight({ key }: Pick<Field, 'key'>): boolean {
  return key === 'volume' || key === 'capacity';
}

/** The fields of each kind of table. */
export const FIELDS: Record<TableKind, Field[]> = {
  orders: [
    optional('ref', 'Reference', 'text', HEADERS.ref),
    carrier,
    from,
    to,
    required('ready', 'Ready', 'time', HEADERS.ready),
    optional('readyTime', 'Ready time of day', 'clock', HEADERS.ready),
    required('due', 'Due', 'time', HEADERS.due),
    optional('dueTime', 'Due time of day', 'clock', HEADERS.due),
    optional('timeZone', 'Time zone', 'text', HEADERS.timeZone),
    required('volume', 'Volume', 'number', HEADERS.volume),
    optional('deviation', 'Deviation', 'number', HEADERS.deviation),
    optional('outsourceCost', 'Outsourcing cost', 'number', HEADERS.outsourceCost),
    unit,
    currency,
    cancelled,
  ],
  terminals: [
    optional('code', 'Code', 'text', HEADERS.code),
    optional('name', 'Name', 'text', HEADERS.name),
    optional('lat', 'Latitude', 'number', HEADERS.lat),
    optional('lon', 'Longitude', 'number', HEADERS.lon),
    optional('parkingCost', 'Parking cost', 'number', HEADERS.parkingCost),
    optional('storageCost', 'Storage cost', 'number', HEADERS.storageCost),
    optional('dockLimit', 'Dock limit', 'number', HEADERS.dockLimit),
    currency,
    cancelled,
  ],
  lanes: [
    from,
    to,
    optional('distanceKm', 'Distance (km)', 'number', HEADERS.distanceKm),
    optional('periods', 'Periods', 'number', HEADERS.periods),
    optional('hours', 'Driving hours', 'number', HEADERS.hours),
    optional('fixedCost', 'Cost per trip', 'number', HEADERS.fixedCost),
    optional('unitCost', 'Cost per unit', 'number', HEADERS.unitCost),
    optional('closed', 'Closed', 'text', HEADERS.closed),
    unit,
    currency,
    cancelled,
  ],
  vehicles: [
    carrier,
    required('name', 'Vehicle type', 'text', HEADERS.vehicle),
    required('capacity', 'Capacity', 'number', HEADERS.capacity),
    optional('count', 'Count', 'number', HEADERS.count),
    optional('costFactor', 'Cost factor', 'number', HEADERS.costFactor),
    unit,
    cancelled,
  ],
  actuals: [
    required('ref', 'Reference', 'text', HEADERS.ref),
    carrier,
    required('volume', 'Actual volume', 'number', ACTUAL_VOLUME),
    cancelled,
    unit,
  ],
};
