// V8's compiler follows every way through a run of optional parts and alternatives, and no timeout stops it: 30 times
// `a?` takes over 100 ms. It does not look past a loop that may match nothing, so such loops are put between them.
import type { AST } from '@eslint-community/regexpp';
import { parseRegex } from '../regex-tree.js';

/** Matches the empty text, in exactly one way, under every flag. */
const BARRIER = '(?:[]?)*';
const MOST_WAYS = 256;
const FEWEST_BRANCHES = 8;
/** V8 writes out repeats up to this count. */
const UNROLLED = 3;

/** Rules out most regexes with no parser. */
export function mayBranchWidely({ source }: RegExp): boolean {
  return (source.match(/(?<!\()\?|\||\{\d/g)?.length ?? 0) >= FEWEST_BRANCHES;
}

/** A regex with the same matches and groups that is quick to compile: `regex` itself, if it is already. */
export function ease(regex: RegExp): RegExp {
  const tree = mayBranchWidely(regex) ? parseRegex(regex.source, regex.flags) : undefined;
  if (!tree || waysOf(tree) <= MOST_WAYS) return regex;
  return new RegExp(rewrite(tree), regex.flags);
}

type Node = AST.Pattern | AST.Element;

function waysOf(node: Node): number {
  if (node.type === 'Quantifier') {
    const ways = waysOf(node.element) + (node.min < node.max ? 1 : 0);
    return node.max <= UNROLLED ? ways ** node.max : ways;
  }
  if (!('alternatives' in node)) return 1;
  const waysThrough = ({ elements }: AST.Alternative): number => elements.reduce((all, one) => all * waysOf(one), 1);
  return node.alternatives.reduce((sum, alternative) => sum + waysThrough(alternative), 0);
}

function rewrite(node: Node): string {
  const { raw, start } = node;
  if (node.type === 'Quantifier') {
    const body = rewrite(node.element);
    const repeated = body.endsWith(BARRIER) ? `(?:${body})` : body;
    return repeated + raw.slice(node.element.end - start) + BARRIER;
  }
  if (!('alternatives' in node)) return raw;
  const { alternatives } = node;
  const inside = alternatives.map(({ elements }) => elements.map(rewrite).join('')).join('|');
  if (node.type === 'Pattern') return inside;
  return `${raw.slice(0, (alternatives[0]?.start ?? start) - start)}${inside})${alternatives.length > 1 ? BARRIER : ''}`;
}
