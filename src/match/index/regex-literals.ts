import type { AST } from '@eslint-community/regexpp';
import { parseRegex } from '../regex-tree.js';
import {
  ANYTHING,
  choiceOf,
  clausesOf,
  EMPTY,
  exactly,
  LINE_END,
  LINE_START,
  sequenceOf,
  WORD_EDGE,
} from './literals.js';
import type { Clause, Known } from './literals.js';

// One pattern is analysed without a pause, so its size must be bounded.
const LONGEST_SOURCE = 3000;
const DEEPEST = 16;
const LARGEST_CLASS = 4;
// Under (?i:...), a letter and the \b beside it may disagree on what a word character is.
const MODIFIERS = /\(\?[ims-]+:/;

export function regexClauses(source: string, flags: string): Clause[] {
  const tree = source.length > LONGEST_SOURCE || MODIFIERS.test(source) ? undefined : parseRegex(source, flags);
  return tree ? clausesOf(ofAlternatives(tree.alternatives, 0)) : [];
}

function ofAlternatives(alternatives: readonly AST.Alternative[], depth: number): Known {
  if (depth > DEEPEST) return ANYTHING;
  return choiceOf(alternatives.map(({ elements }) => ofElements(elements, depth + 1)));
}

function ofElements(elements: readonly AST.Element[], depth: number): Known {
  const parts: Known[] = [];
  let run = '';
  for (const element of elements) {
    if (element.type === 'Character') {
      run += String.fromCodePoint(element.value);
      continue;
    }
    if (run) parts.push(exactly(run));
    parts.push(ofElement(element, depth));
    run = '';
  }
  if (run) parts.push(exactly(run));
  return sequenceOf(parts);
}

function ofElement(element: AST.Element, depth: number): Known {
  switch (element.type) {
    case 'Character':
      return ofCharacter(element);
    case 'CharacterClass':
      return ofClass(element);
    case 'Group':
    case 'CapturingGroup':
      return ofAlternatives(element.alternatives, depth);
    case 'Assertion':
      return ofAssertion(element, depth);
    case 'Quantifier':
      return ofQuantifier(element, depth);
    default:
      return ANYTHING;
  }
}

function ofCharacter({ value }: AST.Character): Known {
  return exactly(String.fromCodePoint(value));
}

function ofClass({ negate, elements }: AST.CharacterClass): Known {
  if (negate || elements.length === 0 || elements.length > LARGEST_CLASS) return ANYTHING;
  return choiceOf(elements.map((element) => (element.type === 'Character' ? ofCharacter(element) : ANYTHING)));
}

function ofAssertion(assertion: AST.Assertion, depth: number): Known {
  switch (assertion.kind) {
    case 'start':
      return LINE_START;
    case 'end':
      return LINE_END;
    case 'word':
      return assertion.negate ? EMPTY : WORD_EDGE;
    default:
      return assertion.negate ? EMPTY : { ...EMPTY, clauses: clausesOf(ofAlternatives(assertion.alternatives, depth)) };
  }
}

function ofQuantifier({ min, max, element }: AST.Quantifier, depth: number): Known {
  if (min === 0) return max === 1 ? choiceOf([ofElement(element, depth), EMPTY]) : ANYTHING;
  const once = ofElement(element, depth);
  return max === 1 ? once : { clauses: clausesOf(once) };
}
