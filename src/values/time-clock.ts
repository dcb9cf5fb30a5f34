import { COUNTS, HOUR, MINUTE, OPENS_SPAN, RANGE_END } from '../languages/en/clock-grammar.js';
import { language as english } from '../languages/en/words.js';
import { languageOf } from '../languages/index.js';
import { anyOf, pooled } from '../languages/pooled.js';
import { valueOfWords } from './number-words.js';
import { LETTER, perLanguage, spanOf, type Span } from './plain-text.js';

export interface ClockTime extends Span {
  /** Since midnight. Undefined for what looks like a time and is none, such as 25:00. */
  readonly minutes: number | undefined;
  /** Whether its form alone makes it a time. */
  readonly sure: boolean;
}

const PM = anyOf(({ clock }) => clock?.pm);
const AM = anyOf(({ clock }) => clock?.am);
const LEAD = anyOf(({ clock }) => (clock?.dayPartLeads ? [...(clock.am ?? []), ...(clock.pm ?? [])] : []));
const IS_PM = new RegExp(`^(?:p|${PM})`);
const NAMED = new Map([
  ...pooled(({ clock }) => clock?.noon).map((word) => [word, 12] as const),
  ...pooled(({ clock }) => clock?.midnight).map((word) => [word, 0] as const),
]);
const HALF_TO = pooled(({ clock }) => clock?.halfTo);
const HALF = ['half', ...HALF_TO].join('|');
const FRACTION = new RegExp(`(?:${HALF}) |quarter`);
const AFTER_HOUR = new RegExp(`^(?! ?[%€$£/]|-\\d| \\p{L})|^ ${anyOf(({ clock }) => clock?.afterHour)}(?!\\p{L})`, 'u');
const EVENING = new RegExp(`\\b${anyOf(({ clock }) => clock?.evening)}\\b`);
const MORNING = new RegExp(`\\b${anyOf(({ clock }) => clock?.morning)}\\b`);
const WITHIN = new RegExp(`\\b${anyOf(({ clock }) => clock?.within)} $`);

const grammar = perLanguage((language) => {
  const own = languageOf(language);
  const inEnglish = own === english;
  const meridiem = own.clock?.amIsAWord ? '' : '[ap]\\.m\\b\\.?|[ap]m|';
  const unit = anyOf((other) => ((other === english) === inEnglish ? other.clock?.units : []));
  const source = [
    `(?:(?<=\\d-\\d\\dt)|(?<!${LETTER}|[\\d$€£#/]|\\d[.,:]))(?:(?<lead>${LEAD}))?`,
    `(?:(?<offset>${HALF}|(?:a )?quarter|${MINUTE}|five|\\d\\d?(?= past| minutes))(?: minutes)? (?:(?<way>past|after|to) |(?<=(?:${HALF}) )))?`,
    `(?:(?:12 )?(?<named>${[...NAMED.keys()].join('|')})|(?<hour>\\d\\d?|${HOUR})`,
    `(?:(?<mark>[:.h時点]?)(?<minute>\\d\\d)(?::\\d\\d|分)?| (?<spoken>${MINUTE})|(?<cjk>[時点]半?)(?!間))?`,
    `(?: ?(?<unit>${unit})(?!${LETTER}))?(?: ?(?<half>${meridiem}${PM}|${AM}))?)(?!${LETTER}|\\d|[.,:/]\\d)`,
  ];
  return {
    inEnglish,
    time: new RegExp(source.join(''), 'gu'),
    at: new RegExp(`(?<!\\p{L})(?:${(own.clock?.at ?? english.clock.at).join('|')})(?: about)? ?$`, 'u'),
  };
});

type Parts = Partial<Record<string, string>>;
const amount = (text = '0'): number => (/^\d/.test(text) ? Number(text) : valueOfWords(text));

function offsetOf({ offset, way, cjk }: Parts): number {
  if (!offset) return cjk?.endsWith('半') ? 30 : 0;
  if (HALF_TO.includes(offset)) return -30;
  const size = offset === 'half' ? 30 : offset.endsWith('quarter') ? 15 : amount(offset);
  return way === 'to' ? -size : size;
}

/** `guess` says whether an hour with no am or pm is after noon. */
function minutesOf(parts: Parts, guess: (hour: number) => boolean): number | undefined {
  const half = parts.half ?? parts.lead;
  const minute = amount(parts.minute ?? parts.spoken);
  let hour = NAMED.get(parts.named ?? '') ?? amount(parts.hour);
  if (hour > 24 || minute > 59 || (hour === 24 && minute > 0) || (hour > 12 && half && !IS_PM.test(half)))
    return undefined;
  if (half === 'at night' && (hour === 12 || hour < 5)) hour %= 12;
  else if (half) hour = (hour % 12) + (IS_PM.test(half) ? 12 : 0);
  else if (hour < 12 && parts.hour?.startsWith('0') === false && guess(hour)) hour += 12;
  return (hour * 60 + minute + offsetOf(parts) + 1440) % 1440;
}

/** Times of day in text that `plainText` made. */
export function clockTimes(text: string, language: string, asked: boolean): ClockTime[] {
  const { inEnglish, time, at } = grammar(language);
  const evening = EVENING.test(text);
  const morning = MORNING.test(text);
  const guess = (hour: number): boolean => (evening === morning ? inEnglish && hour <= 7 : evening);
  const found = [...text.matchAll(time)].flatMap((match) => {
    const parts: Parts = match.groups ?? {};
    const { start, end } = spanOf(match);
    const [before, after] = [text.slice(Math.max(0, start - 16), start), text.slice(end, end + 16)];
    const marked = parts.mark && parts.mark !== '.';
    const sure = !!(
      marked ||
      (parts.half ?? parts.unit ?? parts.named ?? parts.cjk) ||
      parts.way === 'past' ||
      FRACTION.test(match[0])
    );
    if (parts.offset && !sure && OPENS_SPAN.test(before)) return [];
    const range = RANGE_END.exec(after);
    const opensRange = !!range && !/\bfor $/.test(before);
    const free = AFTER_HOUR.test(after) && !/\d-$/.test(before);
    // "By 2030" is a year.
    const cued = opensRange || (free && at.test(before) && (parts.mark !== '' || /at $/.test(before)));
    const counted = COUNTS.test(before) && !parts.minute;
    if (!sure && !cued && !(asked && free && !counted)) return [];
    if (parts.unit && WITHIN.test(before)) return [];
    const sameHalf = (hour: number): boolean => (range?.[2] === 'p') === hour <= Number(range?.[1]) % 12;
    return { start, end, sure, cued, minutes: minutesOf(parts, opensRange ? sameHalf : guess) };
  });
  // A bare number is the time only if nothing else is.
  const firm = found.filter(({ sure, cued }) => sure || cued);
  return firm.length > 0 ? firm : found;
}
