import type { List, Model, Response } from '../../../engine/model.js';
import type { Place } from '../../../errors.js';
import { createMatcher } from '../../../match/matcher.js';
import { quoted, type Pattern } from '../../../match/pattern.js';
import { error, mention, quote, warning, type Finding } from '../finding.js';
import { coverOf, type Cover } from './cover.js';

const NAMES_SHOWN = 3;
const isUntyped = (pattern: Pattern): boolean => !pattern.types?.length;

export function checkShadowing(model: Model): Finding[] {
  return model.lists.flatMap((list) => checkList(list, model));
}

function checkList({ responses }: List, model: Model): Finding[] {
  const rules = responses.flatMap((owner, rank) =>
    owner.when ? [] : owner.patterns.filter(isUntyped).map((pattern) => ({ pattern, owner, rank })),
  );
  const owners = new Map(rules.map(({ pattern, owner }) => [pattern, owner]));
  const matcher = createMatcher(rules.map(({ pattern }) => pattern));
  matcher.prepare();
  const ownersOf = (covers: readonly Cover[]): Response[] => [
    ...new Set(covers.flatMap(({ takers }) => takers.flatMap((taker) => owners.get(taker) ?? []))),
  ];

  return responses.flatMap((response, rank) => {
    const takerOf: Parameters<typeof coverOf>[1] = (message) => {
      const rule = rules[matcher.first(message, () => true)?.index ?? -1];
      return rule && rule.rank < rank ? rule.pattern : undefined;
    };
    const covers = response.patterns.map((pattern) => (isUntyped(pattern) ? coverOf(pattern, takerOf) : undefined));
    const dead = covers.filter((cover) => cover !== undefined);
    if (dead.length === 0) return [];
    if (dead.length === covers.length) return shadowedResponse(response, dead, ownersOf(dead), model);
    return covers.flatMap((cover, at) => (cover ? shadowedPattern(response, at, cover, ownersOf([cover])) : []));
  });
}

function shadowedResponse(response: Response, covers: Cover[], takers: Response[], model: Model): Finding {
  const { name, place, keywords, examples, anywhere } = response;
  const { proof } = covers[0] as Cover;
  const certain = covers.every((cover) => cover.certain);
  const isTaught = keywords.length + examples.length > 0 && model.classifiers.length > 0;
  const heardElsewhere = anywhere && model.lists.length > 1 && !takers.every((taker) => taker.anywhere);
  const otherWay = isTaught ? 'by a classifier' : heardElsewhere ? 'in other lists' : undefined;
  const fate = otherWay ? `can only be reached ${otherWay}` : certain ? 'can never answer' : 'seems never to answer';
  const message = `${quote(name)} ${fate}: ${evidence(takers, place, proof, certain)}`;
  const report = certain && !otherWay ? error : warning;
  return report('shadowed-response', place, message, { related: takers.map((taker) => taker.place), proof });
}

function shadowedPattern(response: Response, at: number, { proof, certain }: Cover, takers: Response[]): Finding {
  const [{ kind, source }, place] = [response.patterns[at] as Pattern, response.patternPlaces[at] as Place];
  const subject = `${kind} ${quoted(source)} of ${quote(response.name)}`;
  const message = `${subject} is shadowed: ${evidence(takers, place, proof, certain)}`;
  return warning('shadowed-pattern', place, message, { related: takers.map((taker) => taker.place), proof });
}

function evidence(takers: readonly Response[], from: Place, proof: string, certain: boolean): string {
  const names = takers.slice(0, NAMES_SHOWN).map((taker) => mention(taker, from));
  if (takers.length > NAMES_SHOWN) names.push(`${takers.length - NAMES_SHOWN} more`);
  const [verb, fix] = takers.length > 1 ? ['take', 'them'] : ['takes', quote(takers[0]?.name ?? '')];
  const what = certain ? 'every message that it matches' : 'every message that was tried';
  return `${names.join(' and ')} ${verb} ${what}, such as ${quote(proof)}. Move it above ${fix}, or narrow ${fix}.`;
}
