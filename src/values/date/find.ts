import { languageOf } from '../../languages/index.js';
import type { Message } from '../../match/message.js';
import { wallClock } from '../calendar.js';
import type { EntityContext, EntityMatch } from '../entity.js';
import { knownLocale, perLanguage } from '../plain-text.js';
import { tokensIn } from '../reading/message-tokens.js';
import { dayAt, isoOf } from './days.js';
import { datesOf } from './grammar.js';
import { vocabularyOf } from './vocabulary.js';

const known = new WeakMap<Message, Map<string, readonly EntityMatch[]>>();

const firstIn = perLanguage((locale) => {
  const order = new Intl.DateTimeFormat(knownLocale(locale)).formatToParts(0).map(({ type }) => type);
  return order.find((type) => type === 'day' || type === 'month' || type === 'year')!;
});

function read(message: Message, context: EntityContext, today: number): readonly EntityMatch[] {
  const { language, region, asked, inPhrase } = context;
  const { chrono } = languageOf(language);
  if (chrono) return (require('./chrono.js') as typeof import('./chrono.js')).chronoDates(message, language, today);
  const tokens = tokensIn(message);
  const first = firstIn(region ? `${language.replace(/[-_].*/, '')}-${region}` : language);
  const scene = { tokens, vocabulary: vocabularyOf(language), today, first, asked, inPhrase };
  return datesOf(scene).map(({ start, next, days }) => {
    const [value, ...others] = days.map(isoOf);
    // A full stop at the end may as well close the sentence.
    const last = tokens[next - 1]!.text === '.' && tokens[next - 2]!.kind === 'word' ? next - 2 : next - 1;
    const lead = tokens[vocabularyOf(language).prepositions.before(tokens, start)?.start ?? start]!.start;
    return { lead, start: tokens[start]!.start, end: tokens[last]!.end, value, ...(others.length > 0 && { others }) };
  });
}

/** Worked out once a message, since numbers and times ask too. */
export function datesIn(message: Message, context: EntityContext): readonly EntityMatch[] {
  const today = dayAt(wallClock(context.now, context.timezone));
  const key = `${context.language} ${context.region} ${context.asked} ${context.inPhrase} ${today}`;
  let readings = known.get(message);
  if (!readings) known.set(message, (readings = new Map<string, readonly EntityMatch[]>()));
  let dates = readings.get(key);
  if (!dates) readings.set(key, (dates = read(message, context, today)));
  return dates;
}

export const find = datesIn;
