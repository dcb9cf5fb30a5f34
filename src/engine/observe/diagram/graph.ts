import type { AnyStateMachine, AnyStateNode } from 'xstate';

export interface Node {
  /** The state's path in the machine, such as `trip.seats`. */
  readonly key: string;
  readonly label: string;
}

export interface Edge {
  readonly from: string;
  readonly to: string;
  /** The responses that take it. None for the step from a form to its next slot. */
  readonly labels: readonly string[];
}

export interface Graph {
  /** The default list comes first. */
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
}

const LABELS_SHOWN = 3;
const LONGEST_LABEL = 40;

const keyOf = (state: AnyStateNode): string => state.path.join('.');

/** Stands for every state, as the source of the `anywhere` responses. No state can have this key. */
export const ANYWHERE = '*';

/**
 * What a diagram shows of a bot's machine: its states, and the transitions that responses make. The state for lists made
 * at run time is left out, as nothing written leads there.
 */
export function graphOf({ root }: AnyStateMachine): Graph {
  const nodes: Node[] = [];
  const edges = new Map<string, Edge & { labels: string[] }>();
  const connect = (from: string, to: string): string[] => {
    const edge = edges.get(`${from} ${to}`) ?? { from, to, labels: [] };
    edges.set(`${from} ${to}`, edge);
    return edge.labels;
  };
  for (const state of Object.values(root.states).filter(({ key }) => key !== 'runtime')) {
    const row = [state, ...Object.values(state.states)];
    const keys = row.map(keyOf);
    nodes.push(
      ...row.map((one) => ({
        key: keyOf(one),
        label: one === root.states.default ? one.key : (one.description ?? ''),
      })),
    );
    keys.slice(1).forEach((key, index) => connect(keys[index] as string, key));
    for (const { target: [target] = [], description, eventType } of [...state.transitions.values()].flat()) {
      if (!target || description === undefined) continue;
      const source = ['done', 'declined'].includes(description) || target === state ? (row.at(-1) ?? state) : state;
      connect(root.transitions.has(eventType as string) ? ANYWHERE : keyOf(source), keyOf(target)).push(description);
    }
  }
  if ([...edges.values()].some(({ from }) => from === ANYWHERE)) nodes.push({ key: ANYWHERE, label: 'anywhere' });
  return { nodes, edges: [...edges.values()] };
}

/** A name as a diagram shows it: short, and on one line. */
export function shorten(text: string): string {
  const letters = [...text.replace(/[\p{Cs}\p{Cc}\u2028\u2029\ufffe\uffff]/gu, ' ')];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : letters.join('');
}

export function linesOf({ labels }: Edge): string[] {
  const shown = labels.length > LABELS_SHOWN + 1 ? labels.slice(0, LABELS_SHOWN) : labels;
  return [...shown.map(shorten), ...(shown.length < labels.length ? [`and ${labels.length - shown.length} more`] : [])];
}
