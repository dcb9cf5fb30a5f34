import { functionWords } from '../../languages/index.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords } from '../../text/tokens.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Response, Slot } from '../model.js';
import type { Choice } from '../turn/choice.js';
import type { Exchange } from '../turn/exchange.js';
import { isQuestion } from './cues.js';
import { pendingSlot } from './progress.js';
import { valuesIn } from './values.js';

/** A classifier this sure takes a sentence from a `text` slot, even one in other words than its examples. */
const SURE = 0.8;

/** What the classifiers get to see, and which of their choices go before the form's own reading. */
export interface Doubt {
  readonly texts: readonly string[];
  yieldsTo(guess: Choice, text: string): boolean;
}

/** Whether most of the text's telling words are the response's own: in any of its examples, or else all in one. */
function resembles({ services }: Exchange, text: string, { examples, keywords }: Response, inOne = false): boolean {
  const [stem, common] = [createStemmer(services.model.language), functionWords(services.model.language)];
  const stems = splitWords(text)
    .filter((word) => !common.has(word))
    .map(stem);
  const own = [keywords.flat().join(' '), ...examples.map((example) => example.text)];
  return (inOne ? own : [own.join(' ')]).some((source) => {
    const known = new Set(splitWords(source).map(stem));
    return stems.filter((one) => known.has(one)).length > stems.length / 2;
  });
}

/** Any words can answer a `text` slot, so "Mark Price" is no question about prices. */
function isRequest(exchange: Exchange, { response, confidence = 0 }: Choice): boolean {
  const { raw } = exchange.message;
  if (resembles(exchange, raw, response)) return true;
  const words = splitWords(raw);
  if (isQuestion(raw) && (words.length > 2 || /[?？؟]/.test(raw))) return true;
  const isName = exchange.find('name', true).some(({ value }) => /^\p{Lu}\S* .*\p{Lu}/u.test(String(value)));
  const common = functionWords(exchange.services.model.language);
  // "1 Good Hope Rd" is no sentence.
  const isSentence = (words.length > 2 ? words : words.slice(-1)).some((word) => common.has(word));
  return !isName && confidence >= SURE && isSentence;
}

/** Whether the message is just a value that the slot's own examples mark. */
function isTaught({ examples }: Slot, raw: string): boolean {
  const key = splitWords(raw).join(' ');
  return examples.some(({ text, marks }) =>
    marks?.some(({ start, end }) => splitWords(text.slice(start, end)).join(' ') === key),
  );
}

/** Nothing where the form's reading stands without asking the classifiers. */
export function doubtAbout(exchange: Exchange, answer: Choice | undefined): Doubt | undefined {
  const { raw } = exchange.message;
  const asked = exchange.list === exchange.dialogue.list ? pendingSlot(exchange) : undefined;
  if (answer?.steering) return { texts: [raw], yieldsTo: ({ response }) => resembles(exchange, raw, response, true) };
  const isFree = asked?.type === FREE_TEXT || (asked?.open && exchange.find(asked.type, true).length === 0);
  if (answer && isFree)
    return { texts: [raw], yieldsTo: (guess) => !isTaught(asked, raw) && isRequest(exchange, guess) };
  const answersAsked = asked && answer?.proposal?.has(asked);
  if (answer && !isQuestion(raw) && (answersAsked || !asked)) return undefined;
  const slots = answer?.proposal ? [...answer.proposal.keys()] : asked && asked.type !== 'boolean' ? [asked] : [];
  const values = valuesIn(exchange, slots, []);
  const rest = values.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), raw);
  // With no answer, a value of the asked slot's type was turned down: "any day but Friday".
  const concernsAsked = answer ? answersAsked : values.length > 0 && !isQuestion(raw);
  const texts = [...new Set([rest, raw])];
  if (concernsAsked) return { texts, yieldsTo: ({ response }) => resembles(exchange, rest, response) };
  if (!answer) return { texts: [raw], yieldsTo: () => true };
  // What is left is a value for a slot that was not asked for. One that only a tagger vouches for is the weakest claim.
  const isGuessed = values.some(({ claim }) => claim && exchange.find(claim.type, false).length === 0);
  const isSurely = ({ response, confidence = 0 }: Choice): boolean =>
    confidence >= SURE &&
    response.next !== exchange.list &&
    (resembles(exchange, rest, response) || (isGuessed && resembles(exchange, raw, response)));
  if (!isQuestion(raw)) return { texts: [raw], yieldsTo: isSurely };
  return { texts, yieldsTo: (guess, text) => text === rest || isSurely(guess) };
}
