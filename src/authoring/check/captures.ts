import type { AST } from '@eslint-community/regexpp';
import { NOT_FOUND } from '../../engine/host/contract.js';
import { Lessons } from '../../engine/host/lessons.js';
import { allResponses, type List, type Model, type Response } from '../../engine/model.js';
import { BareCommand, ExactCommand } from '../../match/commands/command.js';
import type { Pattern } from '../../match/pattern.js';
import { checkTree } from '../../match/phrases/tree.js';
import { Phrase } from '../../match/phrases/phrase.js';
import { parseRegex } from '../../match/regex-tree.js';
import { mentions, type Code } from './code.js';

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

/** The captures that a template of `list` may see: those of its response, and of all that can come before in a turn
 * or set its timer. */
export function capturesInView(model: Model, list: List, response?: Response, code?: Code): Set<string> {
  const { lists } = model;
  const keys = (responses: Iterable<Response>): Set<string> =>
    new Set([...responses].flatMap((one) => [...one.patterns.flatMap(keysOf), ...(markedIn(model).get(one) ?? [])]));
  // A form's own texts can follow any response, by way of an action or a digression.
  const everything = (): Set<string> => keys(lists.flatMap(({ responses }) => responses));
  if (!response || !list.responses.includes(response)) return everything();
  if (list.inherits) return everything();
  const leaders = lists.flatMap((home) =>
    allResponses(home)
      .filter(({ read, later, action, steps }) => read ?? later ?? action ?? steps)
      .map((one) => ({ one, home })),
  );
  // Any action may schedule a response that no message leads to. Without the modules, that cannot be ruled out.
  const isScheduled = ({ name, patterns, keywords, examples }: Response): boolean =>
    patterns.length + keywords.length + examples.length === 0 && name !== NOT_FOUND && (!code || mentions(code, name));
  const isShared = ({ anywhere, name }: Response): boolean => anywhere || name === NOT_FOUND;
  const way = new Map([[response, list]]);
  for (const [step, within] of way) {
    if (!within.responses.includes(step)) return everything();
    const scheduled = isScheduled(step);
    for (const { one, home } of leaders) {
      const reads = one.read && (one.read === within || isShared(step));
      if (reads || one.later?.some(({ run }) => run === step.name) || (scheduled && (one.action ?? one.steps)))
        way.set(one, home);
    }
  }
  return keys(way.keys());
}
