const UNITS = new Map(Object.entries({ ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 }));
const DURATION_PART =
  /(\d+(?:\.\d+)?)\s*(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)\s*/gy;

/** Of a number, or of text such as `30s` or `1h30m`. `NaN` for anything else. */
export function milliseconds(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const parts = [...value.trim().toLowerCase().matchAll(DURATION_PART)];
  if (parts.reduce((length, [part]) => length + part.length, 0) !== value.trim().length) return NaN;
  const unit = (name = ''): number => UNITS.get(name) ?? UNITS.get(name.charAt(0)) ?? NaN;
  return parts.reduce((sum, [, amount, name]) => sum + Number(amount) * unit(name), 0);
}
