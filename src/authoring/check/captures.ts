import type { AST } from '@eslint-community/regexpp';
import { NOT_FOUND } from '../../engine/host/contract.js';
import { Lessons } from '../../engine/host/lessons.js';
import type { List, Model, Response } from '../../engine/model.js';
import { BareCommand, ExactCommand } from '../../match/commands/command.js';
import type { Pattern } from '../../match/pattern.js';
import { checkTree } from '../../match/phrases/tree.js';
import { Phrase } from '../../match/phrases/phrase.js';
import { parseRegex } from '../../match/regex-tree.js';

function groupsIn(node: AST.Node): AST.CapturingGroup[] {
  if (node.type === 'Quantifier') return groupsIn(node.element);
  if (node.type === 'Alternative') return node.elements.flatMap(groupsIn);
  const inner = 'alternatives' in node ? node.alternatives.flatMap(groupsIn) : [];
  return node.type === 'CapturingGroup' ? [node, ...inner] : inner;
}

function keysOfRegex(source: string, flags: string): string[] {
  const tree = parseRegex(source, flags);
  const groups = (tree ? groupsIn(tree) : []).flatMap(({ name }, at) => [String(at + 1), ...(name ? [name] : [])]);
  return ['0', ...groups, ...(flags.includes('g') ? ['all', 'each'] : [])];
}

function keysOf(pattern: Pattern): string[] {
  if (pattern instanceof Phrase) return ['0', ...checkTree(pattern.tree).wildcards];
  if (pattern instanceof BareCommand) return keysOfRegex(pattern.expression, 'u');
  return pattern instanceof ExactCommand ? keysOfRegex(pattern.regex.source, pattern.regex.flags) : [];
}

const marked = new WeakMap<Model, Map<Response, string[]>>();

/** For each response, the slots that its tagger knows. */
function markedIn(model: Model): Map<Response, string[]> {
  let known = marked.get(model);
  if (known) return known;
  const lessons = new Lessons(model);
  marked.set(model, (known = new Map<Response, string[]>()));
  for (const list of model.tagger ? model.lists : []) {
    for (const response of list.responses) {
      const examples = lessons.ofResponse(response, list)?.examples ?? [];
      known.set(response, [...new Set(examples.flatMap(({ marks = [] }) => marks.map(({ slot }) => slot)))]);
    }
  }
  return known;
}

/** The captures that a template of `list` may see: those of its response, and of all that can come before in a turn. */
export function capturesInView(model: Model, list: List, response?: Response): Set<string> {
  const { lists } = model;
  const keys = (responses: Iterable<Response>): Set<string> =>
    new Set([...responses].flatMap((one) => [...one.patterns.flatMap(keysOf), ...(markedIn(model).get(one) ?? [])]));
  // A form's own texts can follow any response, by way of an action or a digression.
  if (!response || !list.responses.includes(response)) return keys(lists.flatMap(({ responses }) => responses));
  const readers = lists.flatMap((home) => home.responses.filter(({ read }) => read).map((one) => ({ one, home })));
  const isShared = ({ anywhere, name }: Response): boolean => anywhere || name === NOT_FOUND;
  const way = new Map([[response, list]]);
  for (const [step, within] of way) {
    for (const { one, home } of readers) if (one.read === within || isShared(step)) way.set(one, home);
  }
  return keys(way.keys());
}
