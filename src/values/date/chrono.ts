// Dates in the languages that have no grammar of ours, but one in chrono-node.
import type { Chrono, ParsedComponents, ParsedResult } from 'chrono-node';
import { languageCode, languageOf } from '../../languages/index.js';
import type { Message } from '../../match/message.js';
import { withoutParts } from '../chrono-parts.js';
import type { EntityMatch } from '../entity.js';
import { blank, inOrder, perLanguage, plainText, type Span } from '../plain-text.js';
import { tokensIn } from '../reading/message-tokens.js';
import { standsAlone, type Influence } from '../reading/neighbours.js';
import type { Token } from '../reading/tokens.js';
import {
  around,
  dayIn,
  inCalendar,
  isoOf,
  monthOf,
  startOf,
  weekdayFrom,
  weekdayOf,
  yearOf,
  type Day,
} from './days.js';
import { anyOf, byNumber, lexicon } from './word-lists.js';

interface Dated extends Span {
  readonly days: readonly Day[];
}

/** chrono's time grows faster than its input. */
const CHARACTERS_READ = 1000;
const NUMBERS_READ = 24;
/** Times are read apart from days, and the ends of a range apart from each other. */
const LEFT_OUT = /TimeExpression|SpecificTime|CasualTime|MergeDateTime|DateRange|ExtractTimezone|ForwardDate/;

const readerOf = perLanguage((language) => {
  const words = languageOf(language).chrono!;
  return {
    parser: withoutParts(words.load().casual, languageCode(language), LEFT_OUT),
    past: words.past ?? [],
    near: byNumber(words.near),
    now: anyOf(words.now),
    prepositions: anyOf(words.prepositions),
    until: anyOf(words.until, ['-', '–', '~', '〜']),
    influences: lexicon<Influence>([
      [words.changes, 'changes'],
      [words.leads, 'leads'],
      [words.links, 'link'],
    ]),
  };
});

/** The tokens that are read, and their text with addresses hidden. */
function readable(message: Message): { tokens: readonly Token[]; text: string } {
  const all = tokensIn(message);
  const limit = Math.min(CHARACTERS_READ, all.filter(({ kind }) => kind === 'digits')[NUMBERS_READ]?.start ?? Infinity);
  const tokens = all.filter(({ end }) => end <= limit);
  const text = blank(
    plainText(message.raw.slice(0, tokens.at(-1)?.end ?? 0)),
    tokens.filter(({ text }) => text === '|'),
  );
  return { tokens: all, text: text.replace(/\s{4,}/g, (run) => ' '.padEnd(run.length - 1, '|') + ' ') };
}

function parse(parser: Chrono, text: string, today: Day): ParsedResult[] {
  const [year, month] = [yearOf(today), monthOf(today)];
  // chrono counts in the process's zone. Noon on the user's day is safe from that zone's clock changes.
  const results = parser.parse(text, new Date(year, month - 1, today - startOf(year, month) + 1, 12));
  if (!text.includes('29')) return results;
  // It drops 29 February unless the nearest February has one.
  const leapDays = parser
    .parse(text, new Date(2028, 1, 15, 12))
    .filter(
      ({ start }) =>
        start.get('month') === 2 && start.get('day') === 29 && start.isCertain('day') && !start.isCertain('year'),
    );
  const apart = (a: ParsedResult, b: ParsedResult): boolean =>
    a.index + a.text.length <= b.index || b.index + b.text.length <= a.index;
  return [...results.filter((result) => leapDays.every((day) => apart(result, day))), ...leapDays].sort(
    (a, b) => a.index - b.index,
  );
}

/** The days that the parts may name, moved forward where they leave that open. */
function daysOf(parts: ParsedComponents, from: Day, past: boolean): Day[] {
  const [year = 0, month = 0, day = 0] = (['year', 'month', 'day'] as const).map((unit) => parts.get(unit) ?? 0);
  const named = dayIn(year, month, day);
  if (parts.isCertain('day'))
    return parts.isCertain('year') ? [named] : around(from, (turn) => dayIn(yearOf(from) + turn, month, day));
  if (!parts.isCertain('weekday')) return [];
  const next = weekdayFrom(from, weekdayOf(named));
  return past || named > next ? [named] : [next, next - 7];
}

export function chronoDates(message: Message, language: string, today: Day): EntityMatch[] {
  const { parser, past, near, now, prepositions, until, influences } = readerOf(language);
  const { tokens, text } = readable(message);
  const own: Dated[] = [];
  for (let at = 0; at < tokens.length && tokens[at]!.end <= text.length && own.length < NUMBERS_READ; at++) {
    const found = near.at(tokens, at);
    if (!found) continue;
    own.push({ start: tokens[at]!.start, end: tokens[found.next - 1]!.end, days: [today + found.value] });
    at = found.next - 1;
  }
  const read = own.length < NUMBERS_READ ? text : text.slice(0, own.at(-1)!.end);
  const indexAt = (offset: number): number =>
    (tokens.findIndex(({ end }) => end > offset) + tokens.length + 1) % (tokens.length + 1);
  const parsed: Dated[] = [];
  for (const result of parse(parser, blank(read, own), today)) {
    let from = indexAt(result.index + /^[\s,(]*/.exec(result.text)![0].length);
    from = prepositions.at(tokens, from)?.next ?? from;
    const to = indexAt(result.index + result.text.replace(/[\s,)]+$/, '').length);
    if (from >= to || now.at(tokens, from)?.next === to || result.start.tags().has('result/relativeDateAndTime'))
      continue;
    const previous = parsed.at(-1);
    const inRange = previous && until.at(tokens, indexAt(previous.end))?.next === from;
    const days = daysOf(
      result.start,
      (inRange ? previous.days[0] : undefined) ?? today,
      past.some((word) => result.text.includes(word)),
    );
    // A range within one month, as in "3-5 maj", is a single result.
    const joint = result.end ? tokens.findIndex((_, at) => at > from && at < to - 1 && until.at(tokens, at)) : -1;
    parsed.push({ start: tokens[from]!.start, end: tokens[(joint < 0 ? to : joint) - 1]!.end, days });
    const second = joint < 0 ? undefined : tokens[until.at(tokens, joint)!.next];
    if (second)
      parsed.push({
        start: second.start,
        end: tokens[to - 1]!.end,
        days: daysOf(result.end!, days[0] ?? today, false),
      });
  }
  return inOrder([...own, ...parsed])
    .slice(0, NUMBERS_READ)
    .filter(
      ({ start, end, days }) =>
        inCalendar(days[0] ?? NaN) && standsAlone(tokens, indexAt(start), indexAt(end), influences),
    )
    .map(({ start, end, days }) => {
      const [value, ...others] = days.filter(inCalendar).map(isoOf);
      return { start, end, value, ...(others.length > 0 && { others }) };
    });
}
