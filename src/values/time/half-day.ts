import type { DayPart } from '../../languages/parts/clock.js';
import type { Clock } from './clock.js';
import type { Text } from './text.js';

const HALF = 720;
export const WHOLE_DAY = 1440;

/** The hour at which each part's twelve hours begin. */
const BEGINS: Record<DayPart, number> = { am: 0, morning: 1, noon: 7, pm: 12, evening: 14, night: 18 };

const within = (minutes: number, begin: number): number => begin + ((((minutes - begin) % HALF) + HALF) % HALF);

/** The part of the day that the message speaks of, if it speaks of only one. */
export function hintIn(text: Text): DayPart | undefined {
  const found: DayPart[] = [];
  for (let at = 0; at < text.tokens.length;) {
    const idiom = text.words.idioms.at(text.tokens, at);
    const hint = idiom ? undefined : text.words.hints.at(text.tokens, at);
    if (hint) found.push(hint.value);
    at = (idiom ?? hint)?.next ?? at + 1;
  }
  return new Set(found.map((part) => BEGINS[part] < 12)).size === 1 ? found[0] : undefined;
}

/** "tonight at 8", "8 this evening". */
function hintBeside(text: Text, { from, next }: Clock): DayPart | undefined {
  const { tokens, words } = text;
  const lead = text.skipBack(words.at, text.skipBack(words.about, from));
  const before = text.follows(words.idioms, lead) ? undefined : words.hints.before(tokens, lead);
  return (words.hints.at(tokens, next) ?? before)?.value;
}

/**
 * What a clock may mean, likeliest first, in minutes since its day began. "Tonight at 1" is 25 hours in. There is
 * nothing for what only looks like a time, such as 25:00.
 */
export function readingsOf(text: Text, clock: Clock, hint: () => DayPart | undefined): number[] {
  const { hour, minutes, shift, meridiem, exact } = clock;
  const written = hour * 60 + minutes;
  if (minutes >= 60 || hour > 24 || (hour === 24 && minutes > 0 && text.digits(clock.from))) return [];
  if (hour > 12) return clock.part && BEGINS[clock.part] < 7 && hour < 24 ? [] : [written + shift];
  if (meridiem) {
    const time = ((hour % 12) + (clock.part === 'pm' ? 12 : 0)) * 60 + minutes + shift;
    return [time < 0 ? time + WHOLE_DAY : time];
  }
  const named = exact && hour === 12;
  const part = named ? undefined : (clock.part ?? hintBeside(text, clock));
  if (part) {
    const time = within(written, BEGINS[part] * 60);
    // "Friday at 2 at night" is early on Friday, while "Friday night at 2" is on Saturday.
    return [(clock.part && time >= WHOLE_DAY + 60 ? time - WHOLE_DAY : time) + shift];
  }
  if (exact) return [written + shift];
  const far = hour < 12 ? hint() : undefined;
  const late = far ? BEGINS[far] >= 12 || (far === 'noon' && hour < 7) : text.words.inEnglish && hour <= 7;
  const time = hour < 12 && (late || (!far && written < 60)) ? written + HALF : written;
  return [time + shift, ((time + HALF) % WHOLE_DAY) + shift];
}

/** The readings of one end of a range, led by the one that best fits the other end. `way` is 1 if this end is the later. */
export function nearest(readings: readonly number[], other: number, way: 1 | -1 | 0): number[] {
  const distance = (time: number): number => {
    const ahead = ((((time - other) * (way || 1)) % WHOLE_DAY) + WHOLE_DAY) % WHOLE_DAY;
    // "From 7 to 6pm" moves a booking, and spans no eleven hours.
    return Math.min(ahead, (WHOLE_DAY - ahead) * (way ? 6 : 1));
  };
  return readings.toSorted((a, b) => distance(a) - distance(b));
}
