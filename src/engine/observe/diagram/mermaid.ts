import type { AnyStateMachine } from 'xstate';
import { graphOf, linesOf, shorten } from './graph.js';

/** Mermaid reads `#58;` as a character, which keeps a name from being read as its syntax. */
const escape = (text: string): string =>
  text.replace(/[^\p{L}\p{M}\p{N} _-]/gu, (character) => `#${character.codePointAt(0)};`);

/** A bot's machine as a Mermaid state diagram. */
export function drawMermaid(machine: AnyStateMachine): string {
  const { nodes, edges } = graphOf(machine);
  const ids = new Map(nodes.map(({ key }, index) => [key, `s${index}`]));
  const lines = [
    ...nodes.map(({ key, label }) => `state "${escape(shorten(label))}" as ${ids.get(key)}`),
    '[*] --> s0',
    ...edges.map((edge) => {
      const label = linesOf(edge).map(escape).join(', ');
      return `${ids.get(edge.from)} --> ${ids.get(edge.to)}${label ? `: ${label}` : ''}`;
    }),
  ];
  return `stateDiagram-v2\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
