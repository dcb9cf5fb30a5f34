// Every form of date, in all languages. A language's words decide which of them it has.
import { weekdayFrom } from './days.js';
import {
  counted,
  countedFromDate,
  countedFromNear,
  dayAlone,
  dayAndWeekday,
  dayOfMonth,
  dayOfMonthAway,
  numberedMonth,
  dayThenMonth,
  dayThenWeekday,
  holiday,
  inFigures,
  monthThenDay,
  near,
  nthOfMonth,
  weekdayAlone,
  weekdayBeside,
  type Form,
} from './meanings.js';

const none: Form = () => [];
const HOLIDAY = 'holiday|easter|weekdayHoliday';

/** Each may have a weekday before or after it, and a year after it. */
const CALENDAR: readonly (readonly [string, Form])[] = [
  ['the? day gap? month|monthAway', dayThenMonth],
  ['month gap? the? day', monthThenDay],
  ['monthAway gap? article? day', dayOfMonthAway],
  ['day of|gap? monthNumber', numberedMonth],
  ['year gap? month gap? day', dayOfMonth],
  ['beforeDay? figures', inFigures],
];

export const FORMS: readonly (readonly [pattern: string, form: Form])[] = [
  ...CALENDAR.flatMap(([pattern, form]) =>
    [
      pattern,
      `${pattern} gap? year`,
      `shift|coming ${pattern}`,
      `the? shift|coming? weekday gap? on|article? ${pattern.replace(/^the\? /, '')}`,
      `the? shift|coming? weekday gap? on|article? ${pattern.replace(/^the\? /, '')} gap? year`,
      `${pattern} gap? on? weekday close?`,
      `${pattern} gap? year gap? on? weekday close?`,
    ].map((whole) => [whole, form] as const),
  ),
  ['the? day', dayAlone],
  ['shift? weekday comma? article? day', dayAndWeekday],
  ['the? day comma? weekday', dayThenWeekday],
  ['the? near', near],
  ['near comma? on? weekday', near],
  ['weekday comma? near', near],
  ['beforeDay? weekday shiftAfter?', weekdayAlone],
  ['the? shift|coming weekday', weekdayAlone],
  ['weekday gap? weekAway', weekdayAlone],
  ['weekAway gap? on|article? weekday', weekdayAlone],
  ['the? nth|last weekday gap? month|monthAway', nthOfMonth],
  ['the? nth|last weekday gap? month gap? year', nthOfMonth],
  ['the? last dayUnit gap? month|monthAway', nthOfMonth],
  ['year? month|monthAway of? nth|last weekday', nthOfMonth],
  ['year? month|monthAway of? last dayUnit', nthOfMonth],
  [`shift? ${HOLIDAY}`, holiday],
  [`${HOLIDAY} gap? year|shiftAfter`, holiday],
  [`year of? ${HOLIDAY}`, holiday],
  ['beforeLength padding? length padding?', counted],
  ['beforeLength? length afterLength', counted],
  ['weekday comma? beforeLength length', counted],
  ['beforeLength length comma? on|article? weekday', counted],
  ['beforeLength? length beforeDate now', counted],
  ['beforeLength? length beforeDate article? date', countedFromDate],
  ['weekday comma? length beforeDate now', counted],
  ['weekday comma? length beforeDate article? date', counted],
  ['near beforeLength length', countedFromNear],
  ['near of? length afterLength', countedFromNear],
  ['weekday week', ({ weekday }, { from }) => [weekdayFrom(from, weekday!) + 7]],
  ['the? weekday beforeDate article? date', weekdayBeside],
  // These hold a date's words, but mean a day that cannot be told.
  ['the? nth weekday', none],
  ['near|weekday gap? weekAway|monthAway|year', none],
  [
    'weekday beforeDate the|shift',
    (_, { scene, start }) => (scene.vocabulary.terms.on.at(scene.tokens, start + 1) ? undefined : []),
  ],
];
