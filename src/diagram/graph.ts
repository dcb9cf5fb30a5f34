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

/**
 * What a diagram shows of a bot's machine: its states, and the transitions that responses make. An `anywhere` response
 * is drawn from its own list only, and the state for lists made at run time is left out, as nothing written leads there.
 */
export function graphOf(machine: AnyStateMachine): Graph {
  const nodes: Node[] = [];
  const edges: Edge[] = [];
  for (const state of Object.values(machine.root.states)) {
    if (state.key === 'runtime') continue;
    const row = [state, ...Object.values(state.states)];
    row.forEach((member, index) => {
      nodes.push({
        key: keyOf(member),
        label: state.key === 'default' ? 'default' : (member.description ?? member.key),
      });
      const previous = row[index - 1];
      if (previous) edges.push({ from: keyOf(previous), to: keyOf(member), labels: [] });
    });
    const grouped = new Map<string, { from: string; to: string; labels: string[] }>();
    for (const { target, description, eventType } of [...state.transitions.values()].flat()) {
      if (!target?.[0] || description === undefined) continue;
      const from = keyOf(row.length > 1 && description === 'done' ? (row.at(-1) ?? state) : state);
      const to = keyOf(target[0]);
      const edge = grouped.get(`${from} ${to}`) ?? { from, to, labels: [] };
      edge.labels.push(machine.root.transitions.has(eventType) ? `${description} (anywhere)` : description);
      grouped.set(`${from} ${to}`, edge);
    }
    edges.push(...grouped.values());
  }
  return { nodes, edges };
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
