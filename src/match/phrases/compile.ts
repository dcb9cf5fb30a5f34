// A phrase's tree as a graph of steps without cycles, in which each step knows what follows it.
import type { PhraseNode } from './tree.js';

export type Step = { readonly id: number } & (
  | { readonly type: 'text'; readonly text: string; readonly next: Step }
  | { readonly type: 'gap'; readonly next: Step }
  | { readonly type: 'choice'; readonly options: readonly Step[] }
  /** A choice between texts, by their first code unit, so that a long list of words is not tried one by one. */
  | { readonly type: 'table'; readonly options: ReadonlyMap<number, readonly Step[]> }
  /** The start of a wildcard, and the rest of it. */
  | { readonly type: 'open'; readonly next: Step }
  | { readonly type: 'extend'; readonly name: string; readonly next: Step }
  | { readonly type: 'value'; readonly name: string; readonly entity: string; readonly next: Step }
  | { readonly type: 'end' }
);

export interface Program {
  readonly start: Step;
  /** Ids run from 0 to `size - 1`. */
  readonly size: number;
}

const TABLE_FROM = 8;

export function toProgram(tree: PhraseNode): Program {
  let size = 0;
  const gap = (next: Step): Step => (next.type === 'gap' ? next : { id: size++, type: 'gap', next });

  function compile(node: PhraseNode, next: Step): Step {
    switch (node.type) {
      case 'text':
        return { id: size++, type: 'text', text: node.text, next };
      case 'gap':
        return gap(next);
      case 'wildcard':
        if (node.entity !== undefined) return { id: size++, type: 'value', name: node.name, entity: node.entity, next };
        return { id: size++, type: 'open', next: { id: size++, type: 'extend', name: node.name, next } };
      case 'rule':
        return compile(node.body, next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => compile(item, rest), next);
      case 'choice':
        return choiceOf(
          node.items.map((item) => compile(item, next)),
          size++,
        );
      case 'anyOrder':
        return anyOrder(node.items, next);
    }
  }

  // One choice for each set of parts still to come (a bit a part), rather than one branch for each order.
  function anyOrder(parts: readonly PhraseNode[], next: Step): Step {
    const rests = [next];
    let choice = next;
    for (let left = 1; left < 2 ** parts.length; left++) {
      const options = parts.flatMap((part, bit) => {
        const rest = left & (1 << bit) ? rests[left ^ (1 << bit)] : undefined;
        return rest ? [compile(part, rest)] : [];
      });
      choice = { id: size++, type: 'choice', options };
      rests.push(gap(choice));
    }
    return choice;
  }

  const start = gap(compile(tree, gap({ id: size++, type: 'end' })));
  return { start, size };
}

function choiceOf(options: readonly Step[], id: number): Step {
  if (options.length < TABLE_FROM || !options.every((option) => option.type === 'text')) {
    return { id, type: 'choice', options };
  }
  const table = new Map<number, Step[]>();
  for (const option of options) {
    const first = option.text.charCodeAt(0);
    if (!table.get(first)?.push(option)) table.set(first, [option]);
  }
  return { id, type: 'table', options: table };
}
