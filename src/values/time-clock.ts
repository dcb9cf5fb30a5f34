import { languageCode } from '../text/stem.js';
import { LETTER, perLanguage, spanOf, type Span } from './plain-text.js';
import { SMALL_NUMBERS, valueOfWords } from './number-words.js';

export interface ClockTime extends Span {
  /** Since midnight. Undefined for what looks like a time and is none, such as 25:00. */
  readonly minutes: number | undefined;
  /** Whether its form alone makes it a time. */
  readonly sure: boolean;
}

const AT = new Map(
  Object.entries({
    en: 'at|around|by|until|till|before|after|@',
    de: 'um|gegen|ab',
    fr: 'à|vers',
    es: 'las|a la',
    it: 'alle',
    pt: 'às',
    nl: 'om',
    sv: 'kl\\.?|klockan',
    fi: 'klo',
    ru: 'в|к',
    uk: 'о|об',
  }),
);
const HOUR = `(?:${[...SMALL_NUMBERS.keys()].slice(1, 13).join('|')})\\b`;
const MINUTE = '(?:(?:twenty|thirty|forty|fifty)(?:[ -]five)?|fifteen|ten)\\b';
const PM =
  'in the (?:afternoon|evening)|at night|abends|nachmittags|du soir|de la (?:tarde|noche)|di sera|вечера|午後|下午|晚上';
const AM = 'in the morning|morgens|du matin|de la mañana|утра|午前|上午|早上';
const IS_PM = new RegExp(`^(?:p|${PM})`);
const NAMED = new Map(
  Object.entries({
    noon: 12,
    midday: 12,
    midi: 12,
    mediodía: 12,
    mezzogiorno: 12,
    mittag: 12,
    midnight: 0,
    minuit: 0,
    medianoche: 0,
    mezzanotte: 0,
    mitternacht: 0,
  }),
);
/** What may follow a bare hour. Any other word is taken for a thing counted, as in "at 4 tables". */
const AFTER_HOUR =
  /^(?! ?[%€$£/]|-\d| \p{L})|^ (?:on|for|in|at|to|or|and|but|if|then|with|is|would|works|please|pls|thanks|sharp|instead|this|next|today|tonight|tomorrow|(?:mon|tues|wednes|thurs|fri|satur|sun)day|i|we|am|für|bitte|pour|para|per|por|voor)(?!\p{L})/u;

const grammar = perLanguage((language) => {
  const base = languageCode(language);
  // German "am" is a preposition.
  const meridiem = base === 'de' ? '' : '[ap]\\.m\\b\\.?|[ap]m|';
  const unit = base === 'en' ? "o'?clock" : 'uhr|uur|heures?|horas?|h|часов|часа';
  const source = [
    `(?:(?<=\\d-\\d\\dt)|(?<!${LETTER}|[\\d$€£#/]|\\d[.,:]))(?:(?<lead>午前|午後|上午|下午|早上|晚上))?`,
    `(?:(?<offset>half|halb|(?:a )?quarter|${MINUTE}|five|\\d\\d?(?= past| minutes))(?: minutes)? (?:(?<way>past|after|to) |(?<=hal[fb] )))?`,
    `(?:(?:12 )?(?<named>${[...NAMED.keys()].join('|')})|(?<hour>\\d\\d?|${HOUR})`,
    `(?:(?<mark>[:.h時点]?)(?<minute>\\d\\d)(?::\\d\\d|分)?| (?<spoken>${MINUTE})|(?<cjk>[時点]半?)(?!間))?`,
    `(?: ?(?<unit>${unit})(?!${LETTER}))?(?: ?(?<half>${meridiem}${PM}|${AM}))?)(?!${LETTER}|\\d|[.,:/]\\d)`,
  ];
  return {
    english: base === 'en',
    time: new RegExp(source.join(''), 'gu'),
    at: new RegExp(`(?<!\\p{L})(?:${AT.get(base) ?? AT.get('en')})(?: about)? ?$`, 'u'),
  };
});

type Parts = Partial<Record<string, string>>;
const amount = (text = '0'): number => (/^\d/.test(text) ? Number(text) : valueOfWords(text));

function offsetOf({ offset, way, cjk }: Parts): number {
  if (!offset) return cjk?.endsWith('半') ? 30 : 0;
  const size = offset.startsWith('hal') ? 30 : offset.endsWith('quarter') ? 15 : amount(offset);
  return way === 'to' || offset === 'halb' ? -size : size;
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
  const { english, time, at } = grammar(language);
  const evening = /\b(?:tonight|evening|afternoon|night|abend|soir|noche|stasera)\b/.test(text);
  const morning = /(?<!good )\bmorning\b/.test(text);
  const guess = (hour: number): boolean => (evening === morning ? english && hour <= 7 : evening);
  const found = [...text.matchAll(time)].flatMap((match) => {
    const parts: Parts = match.groups ?? {};
    const { start, end } = spanOf(match);
    const [before, after] = [text.slice(Math.max(0, start - 16), start), text.slice(end, end + 16)];
    const marked = parts.mark && parts.mark !== '.';
    const sure = !!(
      marked ||
      (parts.half ?? parts.unit ?? parts.named ?? parts.cjk) ||
      parts.way === 'past' ||
      /half |halb |quarter/.test(match[0])
    );
    if (parts.offset && !sure && /(?:from|between) $/.test(before)) return [];
    // The start of "7-9pm" or "7 to 9pm".
    const range = /^(?: ?[-–] ?| to | or | and )(\d\d?)(?::\d\d)? ?([ap])\.?m\b/.exec(after);
    const opensRange = !!range && !/\bfor $/.test(before);
    const free = AFTER_HOUR.test(after) && !/\d-$/.test(before);
    // "By 2030" is a year.
    const cued = opensRange || (free && at.test(before) && (parts.mark !== '' || /at $/.test(before)));
    const counted = /\b(?:for|of|that|this|which|the|are) $/.test(before) && !parts.minute;
    if (!sure && !cued && !(asked && free && !counted)) return [];
    if (parts.unit && /\b(?:dans|en|em|pendant|через) $/.test(before)) return [];
    const sameHalf = (hour: number): boolean => (range?.[2] === 'p') === hour <= Number(range?.[1]) % 12;
    return { start, end, sure, cued, minutes: minutesOf(parts, opensRange ? sameHalf : guess) };
  });
  // A bare number is the time only if nothing else is.
  const firm = found.filter(({ sure, cued }) => sure || cued);
  return firm.length > 0 ? firm : found;
}
