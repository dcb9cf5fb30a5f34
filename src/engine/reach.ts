import { createMatcher, type Matcher } from '../match/matcher.js';
import type { Pattern } from '../match/pattern.js';
import { NOT_FOUND, type Intent } from './host/contract.js';
import type { List, Model, Response } from './model.js';

/** Patterns in the order they are tried, each with its response. */
export interface Rules {
  readonly matcher: Matcher;
  readonly patterns: readonly Pattern[];
  readonly owners: readonly Response[];
}

function rulesOf(responses: readonly Response[], patternsOf = (response: Response) => response.patterns): Rules {
  const patterns = responses.flatMap(patternsOf);
  const owners = responses.flatMap((response) => patternsOf(response).map(() => response));
  return { matcher: createMatcher(patterns), patterns, owners };
}

const isFallback = (response: Response): boolean => response.name === NOT_FOUND;

export const isTaught = ({ examples, keywords }: Response): boolean => examples.length + keywords.length > 0;

function titleOf(responses: readonly Response[]): Pick<Intent, 'title'> {
  const title = responses.find((response) => response.title)?.title?.source;
  return title === undefined || /\{[{%]/.test(title) ? {} : { title };
}

function attributesOf(responses: readonly Response[]): Pick<Intent, 'attributes'> {
  const attributes = responses.flatMap(({ examples }) =>
    examples.flatMap(({ attributes }) => (attributes ? [attributes] : [])),
  );
  return attributes.length > 0 ? { attributes } : {};
}

/** All that can answer while one list is active: its own responses, then those it inherits, or the `anywhere` ones. */
export class Reach {
  readonly rules: readonly Rules[];
  /** The list's own `commandNotFound`, then the default list's. */
  readonly fallbacks: readonly Response[];
  readonly byName = new Map<string, Response[]>();
  /** Whose classifiers it asks. A chain that inherits and has nothing to teach shares the default list's. */
  readonly learner: Reach = this;
  /** Whether any of its responses has examples or keywords. */
  readonly isTaught: boolean;

  constructor(
    readonly list: List,
    anywhere: { readonly responses: readonly Response[]; readonly rules: Rules },
    borrowed: readonly Response[],
    parent?: Reach,
  ) {
    const own = list.responses.filter((response) => !isFallback(response));
    const mine = new Set(own);
    const heard = parent ? [...parent.byName.values()].flat() : anywhere.responses;
    const others = heard.filter((response) => !mine.has(response) && !isFallback(response));
    if (parent) {
      const lent = ({ name, patterns }: Response): readonly Pattern[] =>
        patterns.length > 0 ? patterns : (parent.byName.get(name) ?? []).flatMap((namesake) => namesake.patterns);
      this.rules = [rulesOf(own, lent), ...parent.rules];
      if (!list.responses.some(isTaught)) this.learner = parent;
    } else this.rules = others.length > 0 ? [rulesOf(own), anywhere.rules] : [rulesOf(own)];
    this.fallbacks = [...list.responses.filter(isFallback), ...borrowed];
    for (const response of [...own, ...others, ...this.fallbacks]) {
      const namesakes = this.byName.get(response.name);
      if (namesakes) namesakes.push(response);
      else this.byName.set(response.name, [response]);
    }
    this.isTaught = [...this.byName.values()].some((namesakes) => namesakes.some(isTaught));
  }

  get intents(): Intent[] {
    const intents = [...this.byName].map(([label, responses]) => ({
      label,
      examples: responses.flatMap((response) => response.examples.map(({ text }) => text)),
      ...titleOf(responses),
      ...attributesOf(responses),
      keywords: responses.find((response) => response.keywords.length > 0)?.keywords ?? [],
    }));
    return intents.filter(({ label, examples, keywords }) => label !== NOT_FOUND || examples.length + keywords.length);
  }
}

/** Gives each list's reach, working it out once. */
export function createReaches(model: Model): (list: List) => Reach {
  const responses = model.lists.flatMap((list) => list.responses.filter((one) => one.anywhere && !isFallback(one)));
  const anywhere = { responses, rules: rulesOf(responses) };
  const fallbacks = model.root.responses.filter(isFallback);
  const known = new WeakMap<List, Reach>();
  const reachOf = (list: List): Reach => {
    let reach = known.get(list);
    if (reach) return reach;
    reach = new Reach(
      list,
      anywhere,
      list === model.root ? [] : fallbacks,
      list.inherits ? reachOf(model.root) : undefined,
    );
    known.set(list, reach);
    return reach;
  };
  // Indexed now, so that no turn pays for it.
  for (const list of model.lists) for (const { matcher } of reachOf(list).rules) matcher.prepare();
  return reachOf;
}
