import { Message } from '../../match/message.js';
import { FREE_TEXT, type EntityMatch } from '../../match/value.js';
import { MEASURES } from '../../values/measure.js';
import type { Mark } from '../host/tagger-contract.js';
import type { Slot } from '../model.js';
import type { Exchange } from '../turn/exchange.js';
import { afterCue } from './cues.js';
import { openValue } from './open.js';
import { pendingSlot } from './progress.js';

export interface Found {
  readonly type: string;
  readonly match: EntityMatch;
  readonly claim?: Slot;
}

/** The values that already have a slot: those that a tagger marked, and a name after its slot's cue. */
export function claimedValues(exchange: Exchange, slots: readonly Slot[], found: readonly Found[]): Found[] {
  const asked = pendingSlot(exchange)?.type;
  // A mark on a piece of the answer, such as the "january" of a date, does not take it from the question.
  const isPiece = (claim: Slot, { start, end }: EntityMatch): boolean =>
    claim.type !== asked &&
    asked !== 'name' &&
    found.some(
      ({ type, match }) =>
        type === asked && match.start <= start && end <= match.end && match.end - match.start > end - start,
    );
  const marked = (exchange.marks ?? []).flatMap((mark) => {
    const claim = slots.find(({ name }) => name === mark.slot);
    const match = claim && readMark(exchange, claim, mark, found);
    return match && !isPiece(claim, match) ? { type: claim.type, match, claim } : [];
  });
  const named = slots.flatMap((claim) => {
    const start = claim.type === 'name' ? afterCue(claim, exchange.message.raw) : -1;
    const match = start < 0 ? undefined : readAlone(exchange, claim, start, exchange.message.raw.length, true);
    const isOther = ({ type, match: other }: Found): boolean =>
      type !== 'name' && other.start <= start && start < other.end;
    return match?.start === start && !found.some(isOther) ? { type: claim.type, match, claim } : [];
  });
  return [...marked, ...named];
}

/** The slot's type still decides. It reads the whole message first, as the mark may hold only part of "a week on Friday". */
function readMark(
  exchange: Exchange,
  slot: Slot,
  { start, end }: Mark,
  found: readonly Found[],
): EntityMatch | undefined {
  if (slot.type === FREE_TEXT) return { start, end, value: exchange.message.raw.slice(start, end) };
  if (slot.type === 'name') {
    // A mark may start or end inside a word, as in "O'Brien". The name that was asked for is then read from the message.
    const { raw } = exchange.message;
    const isCut = /\p{L}['’-]?$/u.test(raw.slice(0, start)) || /^(-|['’](?!s\b))\p{L}/u.test(raw.slice(end));
    return isCut ? undefined : readAlone(exchange, slot, start, end, true);
  }
  const overlaps = (match: EntityMatch): boolean => match.start < end && start < match.end;
  if (slot.open) return openValue(exchange, slot, start, end, found);
  const inContext =
    found.find(({ type, match }) => type === slot.type && overlaps(match))?.match ??
    exchange.find(slot.type, true, slot.region).find(overlaps);
  // These give nothing beside words that would change them, and a mark must not get round that.
  return (
    inContext ??
    (MEASURES.has(slot.type) || slot.type === 'boolean' ? undefined : readAlone(exchange, slot, start, end, false))
  );
}

function readAlone(
  exchange: Exchange,
  slot: Slot,
  start: number,
  end: number,
  inPhrase: boolean,
): EntityMatch | undefined {
  const part = new Message(exchange.message.raw.slice(start, end), exchange.budget);
  const [match] = exchange.services.entities.find(slot.type, part, {
    ...exchange.entityContext(true, slot.region),
    inPhrase,
  });
  return match && { ...match, start: start + match.start, end: start + match.end };
}
