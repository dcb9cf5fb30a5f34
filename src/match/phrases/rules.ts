import { suggest } from '../../text/suggest.js';
import { PatternError, quoted } from '../pattern.js';
import { parsePhrase } from './parse.js';
import { checkTree, type PhraseNode } from './tree.js';

/** Rule sources by name. A map must not change once a phrase has been compiled with it. */
export type Rules = ReadonlyMap<string, string>;

// Each rule is parsed once, however many phrases use it.
const parsed = new WeakMap<Rules, Map<string, PhraseNode>>();

/** The checked tree of a phrase, with its rules resolved. */
export function phraseTree(source: string, rules: Rules): PhraseNode {
  return naming(`phrase ${quoted(source)}`, () => treeOf(source, rules, [], 0));
}

export function ruleTree(name: string, rules: Rules, path: readonly string[] = [], depth = 0): PhraseNode {
  const trees = parsed.get(rules) ?? new Map<string, PhraseNode>();
  parsed.set(rules, trees);
  const known = trees.get(name);
  if (known) return known;
  const source = rules.get(name);
  if (source === undefined) {
    const fix = suggest(name, rules.keys()) || ' Add it under "rules", or write \\< and \\> for the characters.';
    throw new PatternError(`uses the unknown rule ${quoted(name)}.${fix}`);
  }
  if (path.includes(name)) {
    const cycle = [...path.slice(path.indexOf(name)), name].map((rule) => `<${rule}>`).join(' uses ');
    throw new PatternError(`makes a cycle: ${cycle}. Remove one of these uses.`);
  }
  const subject = depth === 0 ? `rule ${quoted(name)}` : `uses <${name}>, which`;
  const tree = naming(subject, () => treeOf(source, rules, [...path, name], depth));
  trees.set(name, tree);
  return tree;
}

function treeOf(source: string, rules: Rules, path: readonly string[], depth: number): PhraseNode {
  const tree = parsePhrase(source, (name, inside) => ruleTree(name, rules, path, inside), depth);
  checkTree(tree);
  if (isBlank(tree)) throw new PatternError('has no words. Add some, or put a backslash before punctuation: \\?');
  return tree;
}

function isBlank(node: PhraseNode): boolean {
  return node.type === 'gap' || ('items' in node && node.items.every(isBlank));
}

function naming(subject: string, build: () => PhraseNode): PhraseNode {
  try {
    return build();
  } catch (thrown) {
    throw thrown instanceof PatternError ? new PatternError(`${subject} ${thrown.message}`) : thrown;
  }
}
