import { PatternError } from '../pattern.js';

/** A parsed phrase. `[a]` is a choice whose last option is an empty sequence. */
export type PhraseNode =
  /** Case-folded, and without spaces. */
  | { readonly type: 'text'; readonly text: string }
  /** A break between words: spaces or pauses, or nothing where the script needs nothing. */
  | { readonly type: 'gap' }
  | { readonly type: 'wildcard'; readonly name: string; readonly entity?: string }
  | { readonly type: 'sequence' | 'choice' | 'anyOrder'; readonly items: readonly PhraseNode[] }
  | { readonly type: 'rule'; readonly name: string; readonly body: PhraseNode };

export const phraseLimits = { anyOrder: 6, depth: 32, size: 5000 } as const;

interface Measure {
  /** An upper bound on the steps that the node compiles to. */
  readonly size: number;
  readonly depth: number;
  readonly wildcards: ReadonlySet<string>;
}

// Rules are shared between phrases, and a rule used twice at each level must not cost twice at each level.
const measured = new WeakMap<PhraseNode, Measure>();
const LEAF: Measure = { size: 1, depth: 0, wildcards: new Set() };

export function tooDeep(): PatternError {
  return new PatternError(`nests brackets and rules more than ${phraseLimits.depth} deep. Flatten it.`);
}

/** Throws if the tree is past a limit, or could capture one name twice. */
export function checkTree(node: PhraseNode): Measure {
  if (node.type === 'text' || node.type === 'gap') return LEAF;
  if (node.type === 'wildcard') return { size: 2, depth: 0, wildcards: new Set([node.name]) };
  if (node.type === 'rule') {
    const body = measured.get(node.body) ?? checkTree(node.body);
    measured.set(node.body, body);
    return withinLimits({ ...body, depth: body.depth + 1 });
  }
  const parts = node.items.map(checkTree);
  if (node.type === 'anyOrder' && parts.length > phraseLimits.anyOrder) {
    throw new PatternError(
      `has ${parts.length} parts in any order, and the limit is ${phraseLimits.anyOrder}. Fix the order of some.`,
    );
  }
  const sum = parts.reduce((total, part) => total + part.size, 0);
  const deepest = parts.reduce((most, part) => Math.max(most, part.depth), 0);
  return withinLimits({
    size: node.type === 'anyOrder' ? (sum + 4) * 2 ** (parts.length - 1) : sum + Number(node.type === 'choice'),
    depth: deepest + Number(node.type !== 'sequence'),
    wildcards: wildcardsOf(parts, node.type === 'choice'),
  });
}

function withinLimits(measure: Measure): Measure {
  if (measure.depth > phraseLimits.depth) throw tooDeep();
  if (measure.size <= phraseLimits.size) return measure;
  throw new PatternError(
    `has more than ${phraseLimits.size} parts once its rules and any-order groups are written out. ` +
      'Split it, or use a {wildcard} for a long list.',
  );
}

function wildcardsOf(parts: readonly Measure[], mayRepeat: boolean): Set<string> {
  const names = new Set<string>();
  for (const name of parts.flatMap((part) => [...part.wildcards])) {
    if (names.has(name) && !mayRepeat) throw new PatternError(`captures {${name}} twice. Rename one of them.`);
    names.add(name);
  }
  return names;
}

/** The types that a phrase's wildcards name. */
export function typesIn(node: PhraseNode): string[] {
  if (node.type === 'wildcard') return node.entity === undefined ? [] : [node.entity];
  if (node.type === 'rule') return typesIn(node.body);
  return 'items' in node ? [...new Set(node.items.flatMap(typesIn))] : [];
}
