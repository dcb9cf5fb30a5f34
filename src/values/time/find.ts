import type { Message } from '../../match/message.js';
import { DAY, MINUTE, wallClock } from '../calendar.js';
import type { EntityContext, EntityFinder, EntityMatch } from '../entity.js';
import { standsAlone } from '../reading/neighbours.js';
import { signAt } from '../reading/sign.js';
import { clockAt, type Clock } from './clock.js';
import { hintIn, nearest, readingsOf, WHOLE_DAY } from './half-day.js';
import { lengthAt, lengthsIn, LONGEST, type Length } from './length.js';
import { MOST_READ, Text, type Stretch } from './text.js';
import { HOUR } from './vocabulary.js';

/** A time on the clock, with its `readings` in minutes, or a moment that is some `seconds` from now. */
export type Time = Stretch & ({ readonly readings: readonly number[] } | { readonly seconds: number });

interface Candidate extends Stretch {
  readonly clock: Clock;
  readings: readonly number[];
  /** A `firm` one is a time wherever it stands, and a `possible` one only as an answer. */
  standing: 'firm' | 'possible' | 'none';
}

export interface Reading {
  readonly text: Text;
  readonly lengths: readonly Length[];
  readonly moments: readonly Time[];
  readonly candidates: readonly Candidate[];
}

/** Where the "at about" before a time starts. */
export function leadOf(text: Text, from: number): number {
  const about = text.skipBack(text.words.about, from);
  return Math.min(text.skipBack(text.words.at, from), text.skipBack(text.words.at, about));
}

/** Whether the number belongs to the month before it, as in "May 5" but not in "May 5pm" or "4 May 5". */
function isDayOfMonth(text: Text, at: number): boolean {
  const next = text.number(at)?.next;
  if (!next || text.digitsAfter(':', next) || text.has(text.words.marks, next) || text.has(text.words.meridiems, next))
    return false;
  const month = text.skipBack(text.words.months, at);
  return month < at && !text.digits(month - 1) && !text.digits(month - 2);
}

function standingOf(text: Text, clock: Clock): Candidate['standing'] {
  const { words } = text;
  const { from, next, form } = clock;
  const about = text.skipBack(words.about, from);
  const lead = text.skipBack(words.at, from) < from ? text.skipBack(words.at, from) : text.skipBack(words.at, about);
  const counts = text.follows(words.counts, about)
    ? text.skipBack(words.counts, about)
    : text.skipBack(words.counts, from);
  const cued = (lead < about || text.follows(words.at, from)) && counts >= lead;
  if (clock.mayLast) {
    const lasts = [words.lasting, words.opensShift].some(
      (lexicon) => text.skipBack(lexicon, about) < (cued ? lead : about),
    );
    // "De 8h à 10h" is a range.
    const opensRange = text.follows(words.from, from) && text.has(words.until, next);
    if ((lasts && !opensRange) || text.has(words.closesShift, next) || text.has(words.later, next)) return 'none';
  }
  if (text.digitsAfter('.,:/', next) && text.digits(next - 1)) return 'none';
  // "Deux heures de retard" and "一点水" are amounts of something.
  const amount =
    (clock.mayLast && clock.hour <= 12 && !text.glued(from + 1)) || text.skip(words.alsoWords, from) === next;
  const led = cued || text.follows(words.followers, from);
  if (amount && !led && text.tokens[next]?.kind === 'word' && !text.isFree(next) && !text.has(words.joins, next))
    return 'none';
  if (form === 'sure') return 'firm';
  if (text.has(words.counted, next) || text.has(words.units, next)) return 'none';
  const spoken = form === 'loose' && !text.digitsAfter('.', from + 1);
  if (!text.isFree(next) && !(spoken && cued)) return 'none';
  if (text.glued(from) && text.glued(from - 1) === '-') return 'none';
  // "By 2030" is a year.
  if (cued && !/^20[2-9]\d$/.test(text.digits(from))) return 'firm';
  if (cued && /^(?:at|@)$/.test(text.tokens[lead]!.text)) return 'firm';
  // Four digits after a month are a year, and after other digits part of a long number.
  const year =
    text.digits(from).length === 4 &&
    (text.digits(from - 1).length > 2 || [0, 1, 2, 3].some((back) => text.follows(words.months, from - back)));
  return year || (form === 'bare' && counts < from) ? 'none' : 'possible';
}

/** In "8-10pm" and "7pm or 8", one end makes a time of the other and tells its half of the day. */
function join(text: Text, first: Candidate, second: Candidate): void {
  const { words } = text;
  const joint = text.skip(words.joins, first.next);
  if (joint === first.next || (joint < second.from && leadOf(text, second.from) > joint)) return;
  const range = text.has(words.until, first.next) || text.follows(words.from, first.from);
  const counts = text.follows(words.counts, first.from) && !text.follows(words.from, first.from);
  const dated = text.glued(first.from) && text.glued(first.from - 1) === '-';
  if (second.standing === 'firm' && second.clock.form === 'sure' && first.clock.form !== 'sure') {
    if (!counts && !dated) first.standing = 'firm';
  } else if (first.standing === 'firm' && second.clock.form !== 'sure' && text.isFree(second.next)) {
    if (range || !text.has(words.and, first.next)) second.standing = 'firm';
  } else if (first.standing === 'possible' && second.standing === 'none') first.standing = 'none';
  const [start, end] = [first.readings[0], second.readings[0]];
  if (start === undefined || end === undefined || first.standing === 'none') return;
  if (second.readings.length === 1) first.readings = nearest(first.readings, end, range ? -1 : 0);
  else second.readings = nearest(second.readings, start, range ? 1 : 0);
}

function candidatesIn(text: Text): Candidate[] {
  const { tokens, words } = text;
  const found: Candidate[] = [];
  let hinted: { part: ReturnType<typeof hintIn> } | undefined;
  const hint = () => (hinted ??= { part: hintIn(text) }).part;
  for (let at = 0; at < tokens.length && found.length < MOST_READ;) {
    const idiom = words.idioms.at(tokens, at);
    const clock = idiom ? undefined : clockAt(text, at);
    if (!clock || isDayOfMonth(text, at)) {
      // The "midi" of "après-midi" is no time.
      at = idiom?.next ?? text.number(at)?.next ?? Math.max(at + 1, text.skip(words.hints, at));
      continue;
    }
    const readings = standsAlone(tokens, at, clock.next, words.aroundTime) ? readingsOf(text, clock, hint) : [];
    const candidate = { from: at, next: clock.next, clock, readings, standing: standingOf(text, clock) };
    const previous = found.at(-1);
    if (previous) join(text, previous, candidate);
    // In "morgen Mittag um 1" the name of a time only tells the part of the day.
    if (
      previous &&
      candidate.standing === 'firm' &&
      previous.next === leadOf(text, at) &&
      text.skip(words.hints, previous.from) === previous.next
    )
      found.pop();
    found.push(candidate);
    at = clock.next;
  }
  return found.filter(({ standing }) => standing !== 'none');
}

/** "in two hours", "10 minutes ago". */
function momentOf(text: Text, { from, next, seconds, unit }: Length): Time[] {
  const { tokens, words } = text;
  const opening =
    words.opensShift.before(tokens, from) ?? words.opensShift.before(tokens, text.skipBack(words.about, from));
  const closing = words.closesShift.at(tokens, next);
  const sign = closing?.value ?? opening?.value;
  if (!sign || unit > HOUR) return [];
  return [{ from: opening?.start ?? from, next: closing?.next ?? next, seconds: seconds * sign }];
}

/** "+30 min". Beside a time on the clock it may count from that, or name a zone. */
function signedMoment(text: Text, candidates: readonly Candidate[]): Time[] {
  const from = text.tokens.findIndex((_, at) => signAt(text.tokens, at));
  const length = from < 0 ? undefined : lengthAt(text, from + 1);
  if (!length || !(length.unit <= HOUR && length.seconds < LONGEST) || !text.isFree(length.next)) return [];
  const { next, seconds } = length;
  if (candidates.some((time) => time.from < from || time.from >= next)) return [];
  return [{ from, next, seconds: seconds * signAt(text.tokens, from)! }];
}

const known = new WeakMap<Message, Reading>();

/** What the message says of time, worked out once for all types. */
export function readingOf(message: Message, language: string): Reading {
  let reading = known.get(message);
  if (reading) return reading;
  const text = new Text(message, language);
  const candidates = candidatesIn(text);
  // The "2 heures" of "à 2 heures" and the "10 minutes" of "10 minutes to six" are parts of a time.
  const taken = new Set<number>();
  for (const { from, next, clock, standing } of candidates) {
    if (standing !== 'firm' || (clock.mayLast && !text.follows(text.words.at, from))) continue;
    for (let at = from; at < next; at++) taken.add(at);
  }
  const lengths = lengthsIn(text).filter(({ from, next }) => !taken.has(from) && !taken.has(next - 1));
  const moments = [...lengths.flatMap((length) => momentOf(text, length)), ...signedMoment(text, candidates)];
  known.set(message, (reading = { text, lengths, moments, candidates }));
  return reading;
}

/** What is a time only as the answer to a question, and only if nothing else is. */
function answersIn({ text, lengths, candidates }: Reading): Time[] {
  const { tokens, words } = text;
  const later = lengths.filter(({ next, unit }) => unit <= HOUR && text.has(words.later, next));
  if (later.length > 0)
    return later.map(({ from, next, seconds }) => ({ from, next: text.skip(words.later, next), seconds }));
  const from = tokens.findIndex(({ kind }) => kind === 'word');
  const now = words.now.at(tokens, from);
  if (now && candidates.length === 0 && tokens.length <= now.next + 2 && text.isFree(now.next))
    return [{ from, next: now.next, seconds: 0 }];
  return [...candidates];
}

export function timesOf(reading: Reading, asked: boolean): Time[] {
  const firm = [...reading.moments, ...reading.candidates.filter(({ standing }) => standing === 'firm')];
  const times = firm.length > 0 || !asked ? firm : answersIn(reading);
  let end = 0;
  return times
    .sort((a, b) => a.from - b.from)
    .filter((time) => {
      if (time.from < end || ('readings' in time && time.readings.length === 0)) return false;
      end = time.next;
      return true;
    });
}

function clockFace(minutes: number): string {
  const time = Math.floor(minutes + WHOLE_DAY) % WHOLE_DAY;
  return `${String(Math.floor(time / 60)).padStart(2, '0')}:${String(time % 60).padStart(2, '0')}`;
}

function facesOf(time: Time, { now, timezone }: EntityContext): string[] {
  if ('readings' in time) return time.readings.map(clockFace);
  return [clockFace((Number(wallClock(now + time.seconds * 1000, timezone)) % DAY) / MINUTE)];
}

export const timesIn: EntityFinder = (message, context) => {
  const reading = readingOf(message, context.language);
  const { text } = reading;
  return timesOf(reading, context.asked).map((time): EntityMatch => {
    const [value, ...others] = facesOf(time, context);
    const lead = text.tokens[leadOf(text, time.from)]!.start;
    return { ...text.span(time), lead, value, ...(others.length > 0 && { others }) };
  });
};

export const find = timesIn;
