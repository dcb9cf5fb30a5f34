import { FREE_TEXT } from './entity.js';

/** What `min` and `max` compare. Days, hours and instants are ISO text, which sorts as they do. */
export type Measure = number | string;

const itself = (value: unknown): Measure => value as Measure;
const length = (value: unknown): number => [...String(value)].length;

/** For each type that can have bounds: how a value is measured, and a bound in that type's own words, if it takes one. */
export const MEASURES: ReadonlyMap<string, { readonly of: (value: unknown) => Measure; readonly example?: string }> =
  new Map([
    [FREE_TEXT, { of: length }],
    ['name', { of: length }],
    ['number', { of: itself }],
    ['ordinal', { of: itself }],
    ['money', { of: (value: unknown) => (value as { amount: number }).amount }],
    ['duration', { of: itself, example: '30 minutes' }],
    ['date', { of: itself, example: 'today, in 90 days or 2026-12-24' }],
    ['time', { of: itself, example: '17:00' }],
    ['datetime', { of: itself, example: 'now, in 2 hours or 2026-12-24 17:00' }],
  ]);

export const measureOf = (type: string, value: unknown): Measure => (MEASURES.get(type)?.of ?? itself)(value);
