import { wallClock } from '../../values/calendar.js';
import type { EntityMatch } from '../../values/entity.js';
import { measureOf } from '../../values/measure.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';

export function inBounds(exchange: Exchange, slot: Slot, value: unknown): boolean {
  if (slot.integer && typeof value === 'number' && !Number.isInteger(value)) return false;
  if (!slot.min && !slot.max) return true;
  const [scope, context] = [exchange.scope(), exchange.entityContext(true)];
  const [min, max] = [slot.min?.read(scope, context), slot.max?.read(scope, context)];
  const measure = measureOf(slot.type, value);
  const [above, below] = [min === undefined || measure >= min, max === undefined || measure <= max];
  // Hours from 22:00 to 02:00 run over midnight.
  return slot.type === 'time' && min !== undefined && max !== undefined && min > max ? above || below : above && below;
}

/** Of what a match may mean, the likeliest that the slot allows. If it allows none, the likeliest, to be refused. */
export function readingFor(exchange: Exchange, slot: Slot, { value, others = [] }: EntityMatch): unknown {
  if (others.length === 0) return value;
  const readings = slot.prefer === 'past' ? pastFirst(exchange, slot, [value, ...others]) : [value, ...others];
  return readings.find((reading) => inBounds(exchange, slot, reading)) ?? readings[0];
}

/** ISO days and instants sort as text. */
function pastFirst({ now, timezone }: Exchange, { type }: Slot, readings: unknown[]): unknown[] {
  const present = type === 'date' ? wallClock(now, timezone).toISOString().slice(0, 10) : new Date(now).toISOString();
  const past = (readings as string[])
    .filter((reading) => reading <= present)
    .sort()
    .reverse();
  return [...new Set([...past, ...readings])];
}
