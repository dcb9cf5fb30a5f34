import { ReparteeError, formatPlace, type Place } from '../../errors.js';
import { quoted, type Pattern } from '../../match/pattern.js';
import { suggest } from '../../text/suggest.js';
import { NOT_FOUND, type Classification } from '../host/contract.js';
import { blankResponse, type Model, type Response } from '../model.js';
import type { Reach, Rules } from '../reach.js';
import { wait, type Steps } from '../steps.js';
import type { Captures } from '../types.js';
import type { Choice } from './choice.js';
import type { Exchange } from './exchange.js';
import { weigh } from './weigh.js';

const MOST_GUESSES = 3;
/** A guess with less than this share of the best one's value is not worth a button. */
const PLAUSIBLE = 0.1;

/** Answers when the bot has no `commandNotFound` at all. */
const SILENCE = blankResponse(NOT_FOUND, { file: NOT_FOUND });

export function counts(exchange: Exchange, response: Response, captures?: Captures): boolean {
  // An `anywhere` response that reads would otherwise be heard again inside its own read chain.
  if (response.anywhere && exchange.hasTaken(response)) return false;
  const holds = response.when?.render(exchange.scope(captures)) ?? true;
  if (!holds) exchange.notes?.passOver(response);
  return holds;
}

/** The first command or phrase that matches. */
export function match(exchange: Exchange, reach: Reach): Choice | undefined {
  const { timedOut } = exchange.budget;
  for (const rules of reach.rules) {
    const { matcher, patterns, owners } = rules;
    const known = timedOut.length;
    const hit = matcher.first(exchange.message, (index, found) => counts(exchange, owners[index] as Response, found));
    if (timedOut.length > known) warnOfTimeouts(exchange, rules, timedOut.slice(known));
    if (!hit) continue;
    const pattern = patterns[hit.index] as Pattern;
    return { response: owners[hit.index] as Response, via: pattern.kind, pattern, captures: hit.captures };
  }
  return undefined;
}

function warnOfTimeouts({ services }: Exchange, { patterns, owners }: Rules, slow: readonly object[]): void {
  // The others are entities' regexes, which are reported where they run.
  for (const pattern of slow.filter((one): one is Pattern => patterns.includes(one as Pattern))) {
    const { name, patterns: own, patternPlaces } = owners[patterns.indexOf(pattern)] as Response;
    const place = patternPlaces[own.indexOf(pattern)] as Place;
    const what = `${pattern.kind} ${quoted(pattern.source)} of ${JSON.stringify(name)}`;
    const message = `${formatPlace(place)} ${what} ran out of time and counts as no match. Simplify its repeats.`;
    services.warn({ code: 'PATTERN_TIMEOUT', message, place });
  }
}

/** The best response of the first classifier to reach its threshold. With none, it notes those that came near. */
export function* classify(exchange: Exchange, reach: Reach, text: string): Steps<Choice | undefined> {
  const { classifiers } = exchange.services;
  const { clarify } = exchange.services.model;
  const near: Choice[] = [];
  exchange.guesses = [];
  for (const trained of yield* wait(classifiers.of(reach))) {
    const least = clarify ? Math.min(trained.threshold - clarify.margin, clarify.floor * PLAUSIBLE) : trained.threshold;
    const { scores } = yield* weigh(exchange, reach, trained, text, least);
    const best = bestOf(exchange, reach, scores, trained.threshold);
    if (best === NOT_FOUND) return undefined;
    if (!best) {
      if (clarify) near.push(...guessesOf(exchange, reach, scores, clarify.floor, trained.name));
      continue;
    }
    const others = clarify ? scores.filter(({ label, value }) => label !== best.response.name && value > 0) : [];
    const rival = clarify && bestOf(exchange, reach, others, (best.confidence as number) - clarify.margin);
    // Spelt out, as V8 is slow to add keys to a spread object.
    const { response, via, confidence } = best;
    return { response, via, confidence, classifier: trained.name, rival: rival === NOT_FOUND ? undefined : rival };
  }
  exchange.guesses = near
    .sort((a, b) => (b.confidence as number) - (a.confidence as number))
    .filter(({ response }, at) => near.findIndex((other) => other.response === response) === at)
    .slice(0, MOST_GUESSES);
  return undefined;
}

/** One classifier's best, if that reaches the floor, and those plausible beside it. */
function guessesOf(
  exchange: Exchange,
  reach: Reach,
  scores: readonly Classification[],
  floor: number,
  classifier: string,
): Choice[] {
  const guesses: Choice[] = [];
  for (const score of scores) {
    const least = guesses[0] ? (guesses[0].confidence as number) * PLAUSIBLE : floor;
    if (score.value === 0 || score.value < least || guesses.length === MOST_GUESSES) break;
    const guess = bestOf(exchange, reach, [score], least);
    if (guess === NOT_FOUND) break;
    if (guess) guesses.push({ ...guess, classifier });
  }
  return guesses;
}

function bestOf(
  exchange: Exchange,
  reach: Reach,
  scores: readonly Classification[],
  least: number,
): Choice | typeof NOT_FOUND | undefined {
  for (const { label, value } of scores) {
    if (value < least) break;
    if (label === NOT_FOUND) return NOT_FOUND;
    const response = reach.byName.get(label)?.find((namesake) => counts(exchange, namesake));
    if (response) return { response, via: 'classifier', confidence: value };
  }
  return undefined;
}

/** The list's `commandNotFound`. In the active chain it is a bad answer, of which there can be too many. */
export function notFound(exchange: Exchange): Choice {
  const { list, dialogue, services } = exchange;
  const active = list === dialogue.list;
  if (active && list.giveUp && dialogue.miss()) return { response: list.giveUp, via: 'none' };
  const fallback = services.reachOf(list).fallbacks.find((one) => !exchange.hasTaken(one) && counts(exchange, one));
  if (active && list.form && !(fallback && list.responses.includes(fallback))) {
    return { response: { ...SILENCE, say: dialogue.outdated ? [] : (dialogue.slot?.invalid ?? []) }, via: 'none' };
  }
  return { response: fallback ?? SILENCE, via: 'none' };
}

/** The response of that name: one in reach, or else the first in the bot. */
export function triggered(exchange: Exchange, name: string): Choice {
  const { services, list, dialogue } = exchange;
  const { captures } = exchange.request;
  const named = services.reachOf(list).byName.get(name) ?? responsesNamed(services.model, name);
  const response = named.find((namesake) => counts(exchange, namesake, captures));
  if (response) dialogue.interrupt(response);
  return response ? { response, via: 'trigger', captures } : { response: SILENCE, via: 'none' };
}

/** Throws if there is none. */
export function responsesNamed({ lists }: Model, name: string): Response[] {
  const all = lists.flatMap(({ responses }) => responses);
  const named = all.filter((response) => response.name === name);
  if (named.length > 0) return named;
  const fix = suggest(
    name,
    all.map((response) => response.name),
  );
  throw new ReparteeError('ERR_UNKNOWN_RESPONSE', `There is no response ${JSON.stringify(name)} to trigger.${fix}`);
}
