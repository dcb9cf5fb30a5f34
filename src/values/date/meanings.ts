// The days that each form of date may mean, and when its words are no date after all.
import {
  around,
  dayIn,
  easter,
  mondayOf,
  monthOf,
  moved,
  nthWeekday,
  startOf,
  weekdayFrom,
  weekdayOf,
  yearOf,
  type Day,
  type Length,
} from './days.js';
import type { Figures } from './figures.js';
import { counts, day as dayAt, length as lengthAt, endsPhrase, type DayNumber, type Scene } from './parts.js';
import { LOOSE, type Vocabulary } from './vocabulary.js';

/** What a form's pattern read, under the names in the pattern. */
export type Parts = Partial<
  Record<keyof Vocabulary['terms'] | 'month' | 'weekday' | 'weekAway' | 'monthAway' | 'sign', number> & {
    day: DayNumber;
    monthNumber: DayNumber;
    /** An ordinal: the "second" of "second Friday". */
    nth: number;
    year: readonly number[];
    figures: Figures;
    length: Length;
    /** The days of a date that this one counts from. */
    date: readonly Day[];
  }
>;

export interface Place {
  readonly scene: Scene;
  /** The tokens that the form took. */
  readonly start: number;
  readonly next: number;
  /** Where "the next one" counts from: today, or the start of a range. */
  readonly from: Day;
}

/** The days, likeliest first. None, or NaN, if the words are a date but name no day; undefined if they are no date. */
export type Form = (parts: Parts, place: Place) => readonly Day[] | undefined;

const shiftOf = (parts: Parts): number | undefined => parts.shiftAfter ?? parts.shift;

/** Whether a date is expected here: it was asked for, or a word such as "for" comes before it. */
function expected({ scene: { tokens, vocabulary, asked }, start }: Place): boolean {
  const article = vocabulary.terms.article.before(tokens, start)?.start ?? start;
  return asked || [start, article].some((end) => vocabulary.prepositions.before(tokens, end));
}

const announced = ({ scene, start }: Place): boolean => !!scene.vocabulary.terms.on.before(scene.tokens, start);
const hasArticle = ({ the, article }: Parts, { scene, start }: Place): boolean =>
  !!(the ?? article ?? scene.vocabulary.terms.article.before(scene.tokens, start));
const alsoWord = ({ tokens, vocabulary }: Scene, at: number): boolean =>
  vocabulary.alsoWords.at(tokens, at)?.next === at + 1;

/** Whether it is all of an answer, but for a word or two. */
const isAnswer = ({ scene: { tokens, asked }, start, next }: Place, spare: number): boolean =>
  asked &&
  tokens.length < 12 &&
  tokens.filter(({ kind }, at) => kind !== 'mark' && (at < start || at >= next)).length <= spare;

/** Something that comes once a year, in the year that was named, or else the next and the last. */
function yearly(parts: Parts, { scene: { today }, from }: Place, inYear: (year: number) => Day): readonly Day[] {
  if (parts.year) return parts.year.map(inYear);
  const shift = parts.weekday === undefined ? shiftOf(parts) : undefined;
  const [next = NaN, last = NaN] = around(shift === 1 ? today + 1 : from, (turn) => inYear(yearOf(from) + turn));
  if (shift === undefined || shift === 0) return [next, last];
  return shift === 1 ? [next] : shift === -1 ? [last] : [];
}

/** The same for a day of a month, which may be named, be "next month", or be left open. */
function monthly(parts: Parts, place: Place, inMonth: (year: number, month: number) => Day): readonly Day[] {
  const { month, monthAway } = parts;
  const {
    scene: { today },
    from,
  } = place;
  if (month) return yearly(parts, place, (year) => inMonth(year, month));
  if (monthAway !== undefined) return [inMonth(yearOf(today), monthOf(today) + monthAway)];
  return around(from, (turn) => inMonth(yearOf(from), monthOf(from) + turn));
}

/** A weekday beside a date must agree with it. It picks the last such date only if that is nearer than the next. */
function agreeing(days: readonly Day[], { weekday, year }: Parts, { scene, start }: Place): readonly Day[] | undefined {
  if (weekday === undefined) return days;
  const distance = (day: Day): number => Math.abs(day - scene.today);
  const left = days.filter((day) => weekdayOf(day) === weekday);
  if (left.length && (year || distance(left[0]!) <= distance(days[0]!))) return left;
  // German "so" and Italian "mar" before a date need be no weekday.
  return alsoWord(scene, start) && !scene.vocabulary.words.monthFirst ? undefined : [];
}

export const dayOfMonth: Form = (parts, place) =>
  agreeing(
    monthly(parts, place, (year, month) => dayIn(year, month, parts.day!.number)),
    parts,
    place,
  );

export const dayThenMonth: Form = (parts, place) => {
  const { scene, start, next } = place;
  const { form, digits } = parts.day!;
  if (form !== 'cardinal' || parts.weekday !== undefined || hasArticle(parts, place)) return dayOfMonth(parts, place);
  const afterDay = scene.vocabulary.terms.gap.at(scene.tokens, dayAt(scene, start)?.next ?? -1);
  if (afterDay?.value === LOOSE || parts.monthAway !== undefined) return undefined;
  // "One may ask", and the 4 of "for 4 May 5".
  if (!digits && alsoWord(scene, next - 1) && !endsPhrase(scene, next)) return undefined;
  const second =
    scene.vocabulary.words.monthFirst && scene.vocabulary.months.at(scene.tokens, start + 1) && dayAt(scene, start + 2);
  const counted = scene.vocabulary.beforeCount.before(scene.tokens, start);
  if (second && second.value.number <= 31 && (counted || second.value.form === 'ordinal')) return undefined;
  return dayOfMonth(parts, place);
};

export const monthThenDay: Form = (parts, place) => {
  const { scene, next } = place;
  const { form, digits } = parts.day!;
  const plain = form === 'marked' || (digits && scene.vocabulary.words.monthFirst);
  return plain || parts.year || endsPhrase(scene, next) ? dayOfMonth(parts, place) : undefined;
};

/** "Next month on the 4th", but not "next month, 4". */
export const dayOfMonthAway: Form = (parts, place) =>
  parts.day!.form !== 'cardinal' || parts.article ? dayOfMonth(parts, place) : undefined;

/** "El 17 del 11", "am siebten vierten". */
export const numberedMonth: Form = (parts, place) => {
  const { day, monthNumber } = parts;
  const { tokens, vocabulary } = place.scene;
  const dotted = vocabulary.words.ordinalEndings?.includes('.') && day!.form === 'ordinal';
  const linked = vocabulary.words.articles && (day!.form === 'marked' || hasArticle(parts, place)) && parts.of;
  const mark = tokens.slice(place.start, place.next).some(({ text }) => text === '/');
  const fits = !!linked || (dotted && (monthNumber!.form === 'ordinal' || mark));
  return fits && monthNumber!.number >= 1 && monthNumber!.number <= 12
    ? dayOfMonth({ ...parts, month: monthNumber!.number }, place)
    : undefined;
};

/** Whether what follows a day's number may be a month that was not understood: "the 3rd of Mey", "3rd/11". */
function monthMayFollow({ tokens, vocabulary: { words } }: Scene, at: number): boolean {
  const [after, then] = [tokens[at], tokens[at + 1]];
  return !words.unspaced && !!then && (after!.text === '/' || after!.text === words.of?.[0]);
}

/** "The 24th" may be the 24th of anything, and "el 24" a size or a bus. */
export const dayAlone: Form = (parts, place) => {
  const { scene, next } = place;
  const { form, digits } = parts.day!;
  if (monthMayFollow(scene, next)) return undefined;
  if (form === 'marked') return dayOfMonth(parts, place);
  if (counts(scene, next)) return undefined;
  const ends = endsPhrase(scene, next);
  const { tokens, vocabulary } = scene;
  const cued = announced(place) || scene.asked;
  const article = hasArticle(parts, place);
  // German "wir sind 4." ends a sentence, and Spanish "la una" is an hour.
  const suffixed = digits && (article || announced(place) || tokens[next - 1]!.text !== '.');
  const hour = vocabulary.beforeCount.before(tokens, place.start) ?? (!digits && parts.day!.number === 1);
  const fits =
    form === 'ordinal'
      ? isAnswer(place, 0) ||
        (suffixed && cued) ||
        (ends && (suffixed || article ? expected(place) && (digits || cued) : announced(place)))
      : ends && article && !hour && expected(place) && (digits || cued);
  return fits ? dayOfMonth(parts, place) : undefined;
};

export const dayAndWeekday: Form = (parts, place) => {
  const { form, digits, number } = parts.day!;
  if (counts(place.scene, place.next)) return undefined;
  if (!(digits && form !== 'cardinal') && !endsPhrase(place.scene, place.next)) return undefined;
  const days = dayOfMonth(parts, place);
  // "Friday 7" is more likely an hour, unless Friday is the 7th.
  return form === 'cardinal' && !parts.article && number <= 12 && !days?.length ? undefined : days;
};

/** "Le 25 mardi" is a date only if the two agree, and "for 6 Friday" never. */
export const dayThenWeekday: Form = (parts, place) => {
  const { scene, start } = place;
  const { form, digits } = parts.day!;
  if (form === 'ordinal' && digits) return dayOfMonth(parts, place);
  const days = digits && scene.vocabulary.terms.article.before(scene.tokens, start) && dayOfMonth(parts, place);
  return form === 'marked' ? dayOfMonth(parts, place) : days && days.length ? days : undefined;
};

export const inFigures: Form = (parts, place) => {
  const { month, day, years = parts.year, doubtful } = parts.figures!;
  const cued = announced(place) || hasArticle(parts, place) || parts.beforeDay;
  const decimal = place.scene.first !== 'day' && place.scene.tokens[place.start + 1]?.text === '.';
  const fits =
    !doubtful ||
    parts.weekday !== undefined ||
    (isAnswer(place, 0) && !decimal) ||
    (cued && endsPhrase(place.scene, place.next));
  if (!fits) return undefined;
  const dated = { ...parts, year: years };
  const days = agreeing(
    yearly(dated, place, (year) => dayIn(year, month, day)),
    dated,
    place,
  );
  // "Friday 7.30" and "Friday 7-9" are hours.
  return doubtful && !days?.length ? undefined : days;
};

/** Whether "sat" or "sun" is a day here: "on sat", "sat please", "sat 7pm", but not "in the sun". */
function meansWeekday(place: Place): boolean {
  const { scene, start, next } = place;
  if (isAnswer(place, 0)) return true;
  const cued =
    scene.vocabulary.prepositions.before(scene.tokens, start) ?? scene.vocabulary.until.before(scene.tokens, start);
  const opensRange = scene.vocabulary.weekdays.at(
    scene.tokens,
    scene.vocabulary.until.at(scene.tokens, next)?.next ?? -1,
  );
  const opensAnswer =
    isAnswer(place, 3) && (start === 0 || scene.vocabulary.terms.article.at(scene.tokens, 0)?.next === start);
  // German "so gegen acht" is an hour.
  return (
    endsPhrase(scene, next) &&
    !!(cued ?? opensRange ?? (opensAnswer && (scene.vocabulary.words.monthFirst ?? isAnswer(place, 1))))
  );
}

export const weekdayAlone: Form = (parts, place) => {
  const { scene, start, from } = place;
  const { today, vocabulary } = scene;
  const weekday = parts.weekday!;
  const shift = shiftOf(parts);
  const inWeek = (weeks: number): Day => mondayOf(today) + 7 * weeks + weekday;
  if (parts.weekAway !== undefined) return [inWeek(parts.weekAway)];
  if (parts.coming) return [weekdayFrom(today + 1, weekday)];
  if (shift !== undefined && vocabulary.words.shiftsWeeks) return [inWeek(shift)];
  if (shift !== undefined && shift > 0)
    return shift === 1 ? [inWeek(1), weekdayFrom(today + 1, weekday)] : [inWeek(shift)];
  if (shift !== undefined && shift < 0) return [weekdayFrom(today + 7 * shift, weekday), inWeek(shift)];
  if (alsoWord(scene, start) && !meansWeekday(place)) return undefined;
  const next = weekdayFrom(from, weekday);
  return [next, next - 7];
};

/** "Friday week" and "today week" are a week later. */
export const weekOn: Form = ({ near, weekday }, { scene, from }) => [
  (near === undefined ? weekdayFrom(from, weekday!) : scene.today + near) + 7,
];

export const weekend: Form = ({ shift = 0 }, { scene: { today } }) => {
  const saturday = mondayOf(today) + 7 * shift + 5;
  return shift === 0 && saturday < today ? [today] : [saturday, saturday + 1];
};

export const nthOfMonth: Form = (parts, place) =>
  monthly(parts, place, (year, month) =>
    parts.weekday === undefined
      ? startOf(year, month + 1) - 1
      : nthWeekday(year, month, parts.weekday, parts.nth ?? -1),
  );

export const holiday: Form = (parts, place) => {
  const { holiday: fixed, weekdayHoliday: moving = 0 } = parts;
  // "A Christmas party" is on another day.
  const { scene, start, next } = place;
  const cued = parts.year ?? shiftOf(parts) ?? scene.vocabulary.terms.beforeDate.before(scene.tokens, start);
  if (!endsPhrase(scene, next) || (cued === undefined && !expected(place))) return undefined;
  return yearly(parts, place, (year) => {
    if (fixed) return dayIn(year, Math.floor(fixed / 100), fixed % 100);
    if (parts.easter !== undefined) return easter(year) + parts.easter;
    const nth = Math.floor(moving / 10) % 10;
    return nthWeekday(year, Math.floor(moving / 100), moving % 10, nth === 9 ? -1 : nth);
  });
};

export const near: Form = (parts, place) => agreeing([place.scene.today + parts.near!], parts, place);

/** "2 or 3 days from now". */
function isChoice({ scene: { tokens, vocabulary }, start }: Place): boolean {
  const joint = vocabulary.or.before(tokens, start) ?? vocabulary.until.before(tokens, start);
  if (!joint || vocabulary.months.before(tokens, joint.start - 1)) return false;
  return vocabulary.numerals.cardinal(tokens, joint.start - 1)?.next === joint.start;
}

/** "In 3 days after the show" and "dos días antes del viaje" do not count from today. */
function countsFromUnknown({ afterLength }: Parts, { scene: { tokens, vocabulary }, next }: Place): boolean {
  const link = vocabulary.terms.beforeDate.at(tokens, afterLength ? next - 1 : next);
  if (!link || tokens[link.next]?.kind !== 'word') return false;
  return !!afterLength || (!vocabulary.terms.on.at(tokens, next) && !!vocabulary.terms.article.at(tokens, link.next));
}

export const counted: Form = (parts, place) => {
  const { tokens, vocabulary, today } = place.scene;
  const { length, weekday, date = [today] } = parts;
  if (!parts.date && !parts.now) {
    // "In the week" is not "in a week", though "the day after Friday" is a day after it.
    if ([0, 1].some((step) => vocabulary.terms.the.at(tokens, place.start + step))) return undefined;
    if (countsFromUnknown(parts, place)) return [];
  }
  if (isChoice(place)) return [];
  const sign = parts.sign ?? parts.beforeDate ?? parts.afterLength ?? parts.beforeLength ?? 1;
  const days = date.map((day) => moved(day, length!, sign));
  if (weekday === undefined) return days;
  // "Friday in two weeks" is the Friday of that week.
  const weeks = length!.months === 0 && length!.days % 7 === 0;
  return weeks ? days.map((day) => mondayOf(day) + weekday) : days.filter((day) => weekdayOf(day) === weekday);
};

/** "For 3 days from Friday" is a stay, and "for 3 days from today" as likely the day of a booking. */
export const countedFromDate: Form = (parts, place) => {
  const { scene, start } = place;
  // "A week on Friday" counts from Friday, but "3 days on Friday" does not.
  const weeks = parts.length!.days > 0 && parts.length!.days % 7 === 0;
  const link = lengthAt(scene, start)?.next ?? -1;
  if (!weeks && scene.vocabulary.terms.on.at(scene.tokens, link)) return undefined;
  const stay =
    scene.vocabulary.beforeCount.before(scene.tokens, start) && parts.beforeDate === 1 && parts.length!.days % 7 !== 0;
  return stay && parts.date![0]! > scene.today + 1 ? [] : counted(parts, place);
};

/** "Tomorrow in a week", "heute vor drei Tagen". */
export const countedFromNear: Form = (parts, place) =>
  counted({ ...parts, date: [place.scene.today + parts.near!] }, place);

/** "The Friday after Easter". */
export const weekdayBeside: Form = ({ date, weekday, beforeDate }) =>
  date!.map((day) => weekdayFrom(beforeDate! > 0 ? day + 1 : day - 7, weekday!));
