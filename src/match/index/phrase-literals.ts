import { isUnspaced } from '../phrases/text.js';
import type { PhraseNode } from '../phrases/tree.js';
import { ANYTHING, choiceOf, clausesOf, exactly, sequenceOf, WORD_EDGE, type Clause, type Known } from './literals.js';

const LONG_LIST = 64;
// One phrase is analysed without a pause, so its lists must be bounded.
const LONGEST_LIST = 1000;
const GAP = [WORD_EDGE, ANYTHING, WORD_EDGE];

export function phraseClauses(tree: PhraseNode): Clause[] {
  const within = (widest: number) => clausesOf(sequenceOf([WORD_EDGE, ...partsOf(tree, widest), WORD_EDGE]));
  // Many phrases may share one long list of names. It is copied only into those that have nothing else to go by.
  const clauses = within(LONG_LIST);
  return clauses.length > 0 ? clauses : within(LONGEST_LIST);
}

function partsOf(node: PhraseNode, widest: number): Known[] {
  switch (node.type) {
    case 'text':
      return partsOfText(node.text);
    case 'gap':
      return GAP;
    case 'wildcard':
      return [ANYTHING];
    case 'rule':
      return partsOf(node.body, widest);
    case 'sequence':
      return node.items.flatMap((item) => partsOf(item, widest));
    case 'choice':
      return [node.items.length > widest ? ANYTHING : choiceOf(node.items.map((item) => ofNode(item, widest)))];
    case 'anyOrder':
      return [{ clauses: node.items.flatMap((item) => clausesOf(ofNode(item, widest))) }];
  }
}

function ofNode(node: PhraseNode, widest: number): Known {
  return sequenceOf(partsOf(node, widest));
}

/** A pause may come before any letter of a script without spaces. */
function partsOfText(text: string): Known[] {
  const parts: Known[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isUnspaced(text.charAt(at))) continue;
    parts.push(exactly(text.slice(start, at)), ANYTHING);
    start = at;
  }
  return [...parts, exactly(text.slice(start))];
}
