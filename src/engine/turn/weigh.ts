import type { Refusals } from '../../languages/refusals.js';
import type { Trained } from '../host/classifier-host.js';
import { NOT_FOUND, type Classification } from '../host/contract.js';
import type { Reach } from '../reach.js';
import type { Steps } from '../steps.js';
import type { Exchange } from './exchange.js';
import { stanceOf, without, type Stance } from './stance.js';

/** How many of a classifier's best are looked at for a response that the refusal itself asks for. */
const CANDIDATES = 3;

export interface Weighed {
  /** Best first. */
  readonly scores: Classification[];
  /** The words that refuse something, and the responses that they rule out. */
  readonly setAside?: { readonly text: string; readonly responses: readonly string[] };
}

type Ask = (text: string) => Steps<Classification[]>;

const valueIn = (scores: readonly Classification[], name: string): number =>
  scores.find(({ label }) => label === name)?.value ?? 0;

/** A classifier's scores for what a text asks for, as opposed to what it refuses. Those under `least` may be missing. */
export function* weigh(exchange: Exchange, reach: Reach, trained: Trained, text: string, least = 0): Steps<Weighed> {
  const { classifiers } = exchange.services;
  const context = exchange.classifyContext;
  // A refusal needs the low scores too. A list of commands alone seldom gets any, so it is not read for one till then.
  const floor = reach.isTaught && !exchange.refusalsIn(text) ? least : 0;
  const whole = yield* classifiers.ask(trained, reach, text, context, floor);
  const found = whole.length > 0 && exchange.refusalsIn(text);
  if (!found) return { scores: whole };
  const ask: Ask = (part) => classifiers.ask(trained, reach, part, context);
  return yield* weighRefusals(found, whole, ask, trained.threshold, reach);
}

/** Asks about the refused words and the others apart, to learn which of them earned each score. */
function* weighRefusals(
  { reader, text, refusals }: Refusals,
  whole: Classification[],
  ask: Ask,
  threshold: number,
  reach: Reach,
): Steps<Weighed> {
  const stance = (label: string): Stance => stanceOf(reader, reach.byName.get(label) ?? []);
  const askIfWorded = function* (part: string): Steps<Classification[]> {
    return reader.stems(part).length > 0 ? yield* ask(part) : [];
  };
  const refused = yield* ask(refusals.map(({ object }) => object).join(', '));
  const rest = yield* askIfWorded(without(text, refusals));
  const [named] = refused;
  const surelyNamed = named && named.value >= threshold ? named.label : undefined;

  const isItsRequest = (label: string): boolean =>
    label === NOT_FOUND ||
    stance(label).hasNegativeKeyword(text) ||
    refusals.every(
      (one) =>
        stance(label).wordFor(one) !== undefined ||
        (stance(label).refusesAlike(one) && (one.key === undefined || (surelyNamed ?? label) === label)),
    );
  // The last word counts: "I asked you to cancel, but don't cancel it".
  const last = refusals.findLast(({ kind, key }) => kind === 'act' && reader.isEnding(key));
  const support = last ? yield* askIfWorded(text.slice(last.end)) : rest;
  const isAskedBesides = (label: string): boolean => {
    const [pro, contra] = [valueIn(label === named?.label ? support : rest, label), valueIn(refused, label)];
    // With no score from either part, the classifier has read the negation itself.
    if (pro === 0) return contra === 0 && !stance(label).refuses;
    return pro >= threshold ? pro >= Math.min(contra, (1 + threshold) / 2) : pro > contra && pro >= threshold / 2;
  };
  const stands = (label: string): boolean => isItsRequest(label) || isAskedBesides(label);

  const best = whole[0] as Classification;
  const candidates = whole.slice(0, CANDIDATES);
  const standing = candidates.filter(({ label }) => stands(label));
  if (standing[0] === best && best.value >= threshold) return { scores: standing };

  const suspects = refused.filter(({ value }, at) => value > 0 && (at === 0 || value >= threshold));
  const out = suspects.map(({ label }) => label).filter((label) => !stands(label));
  const scores = [...standing, ...rest.filter(({ label }) => !out.includes(label))];
  for (const { label } of candidates) {
    // Put in the response's own words, "I don't want these emails" is "stop these emails".
    const words = refusals.map((one) => stance(label).wordFor(one));
    if (words.includes(undefined)) continue;
    const [top] = yield* ask(refusals.map(({ object }, at) => `${words[at]} ${object}`).join(', '));
    if (top?.label === label) scores.push(top);
  }
  const ranked = scores
    .sort((a, b) => b.value - a.value)
    .filter(({ label }, at, all) => all.findIndex((other) => other.label === label) === at);
  const responses = [
    ...new Set([...(standing[0] === best || valueIn(ranked, best.label) >= threshold ? [] : [best.label]), ...out]),
  ];
  if (responses.length === 0) return { scores: ranked };
  const words = refusals.map(({ start, end }) => text.slice(start, end).trim());
  return { scores: ranked, setAside: { text: words.join(' … '), responses } };
}
