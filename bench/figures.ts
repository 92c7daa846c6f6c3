import { sumOf } from '../src/collections.js';

export const percent = (part: number): string => `${(100 * part).toFixed(2)}%`;
export const mean = (values: number[]): number => sumOf(values, (value) => value) / values.length;
