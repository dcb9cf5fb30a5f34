import { functionWords } from '../../languages/index.js';
import { createStemmer } from '../../languages/stem.js';
import { splitWords } from '../../text/tokens.js';
import { FREE_TEXT } from '../../values/entity.js';
import type { Response } from '../model.js';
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
  yieldsTo(guess: Choice): boolean;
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
  return !isName && confidence >= SURE && (words.length > 2 || common.has(words.at(-1) ?? ''));
}

/** Nothing where the form's reading stands without asking the classifiers. */
export function doubtAbout(exchange: Exchange, answer: Choice | undefined): Doubt | undefined {
  const { raw } = exchange.message;
  const asked = exchange.list === exchange.dialogue.list ? pendingSlot(exchange) : undefined;
  if (answer?.steering) return { texts: [raw], yieldsTo: ({ response }) => resembles(exchange, raw, response, true) };
  const isFree = asked?.type === FREE_TEXT || (asked?.open && exchange.find(asked.type, true).length === 0);
  if (answer && isFree) return { texts: [raw], yieldsTo: (guess) => isRequest(exchange, guess) };
  if (answer && !isQuestion(raw)) return undefined;
  const slots = answer?.proposal ? [...answer.proposal.keys()] : asked && asked.type !== 'boolean' ? [asked] : [];
  const values = valuesIn(exchange, slots, []);
  const rest = values.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), raw);
  // With no answer, a value of the asked slot's type was turned down: "any day but Friday".
  const concernsAsked = answer ? asked && answer.proposal?.has(asked) : values.length > 0 && !isQuestion(raw);
  if (!concernsAsked) return { texts: [answer ? rest : raw], yieldsTo: () => true };
  return { texts: [...new Set([rest, raw])], yieldsTo: ({ response }) => resembles(exchange, rest, response) };
}
