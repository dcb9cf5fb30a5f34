import { originalSlice } from '../../text/normalize.js';
import type { Message } from '../message.js';
import { setCapture, type Captures, type Pattern } from '../pattern.js';
import { toProgram, type Program } from './compile.js';
import { recognize, type Span } from './recognize.js';
import { phraseTree, ruleTree, type Rules } from './rules.js';
import { isUnspaced, toPhraseText } from './text.js';
import { typesIn, type PhraseNode } from './tree.js';

/** What one attempt of the recogniser costs, in the budget's regex steps. */
const STEPS_PER_ATTEMPT = 100;
/** A search that makes more attempts than this is worth a reading of the clock. */
const TIMED_FROM = 2000;

export function compilePhrase(source: string, rules: Rules): Pattern {
  return new Phrase(source, phraseTree(source, rules));
}

/** Throws a `PatternError` if the rule is malformed or cyclic. */
export function checkRule(name: string, rules: Rules): void {
  ruleTree(name, rules);
}

export class Phrase implements Pattern {
  readonly kind = 'phrase';
  readonly types: readonly string[];
  readonly #needed: string;
  #program?: Program;

  constructor(
    readonly source: string,
    readonly tree: PhraseNode,
  ) {
    this.types = typesIn(tree);
    this.#needed = neededText(tree);
  }

  exec(message: Message): Captures | undefined {
    const { phraseText: input, normalized } = message;
    if (!input.text.includes(this.#needed)) return undefined;
    const program = (this.#program ??= message.budget.phraseSteps ? toProgram(this.tree) : undefined);
    const spans = this.#search(program, message);
    if (!program || !spans) return undefined;
    // A phrase whose every part is optional is still no answer to "" or "???".
    if (input.afterPause[0] === input.text.length && recognize(program, toPhraseText(''))) return undefined;
    const captures: Captures = { 0: originalSlice(normalized, 0, normalized.text.length) };
    for (const { name, start, end, value } of spans) {
      setCapture(
        captures,
        name,
        value ?? originalSlice(normalized, input.starts[start] ?? 0, input.ends[end - 1] ?? 0),
      );
    }
    return captures;
  }

  #search(program: Program | undefined, message: Message): Span[] | undefined {
    const { phraseText: input, budget } = message;
    const steps = budget.phraseSteps;
    const allowance = { left: -1 };
    let spans: Span[] | undefined;
    if (program && steps > 0) {
      const search = (most: number): Span[] | undefined => {
        allowance.left = most;
        return recognize(program, input, allowance, (type) => message.placed(type));
      };
      // Most searches end within a few attempts, and before they need a value of any type.
      const quick = Math.min(steps, TIMED_FROM);
      spans = search(quick);
      const cells = program.size * (input.text.length + 1);
      budget.charge(cells / 8 + (program.size + quick - allowance.left) * STEPS_PER_ATTEMPT);
      if (allowance.left < 0 && steps > quick) {
        // Found first, as loading a type is not the phrase's own time.
        for (const type of this.types) message.placed(type);
        spans = budget.timed(() => search(steps));
      }
    }
    if (allowance.left < 0) budget.giveUp(this);
    return spans;
  }
}

/** The longest text outside all brackets. Most messages lack it, and need no search. */
function neededText(tree: PhraseNode): string {
  let longest = '';
  for (const node of tree.type === 'sequence' ? tree.items : [tree]) {
    if (node.type !== 'text') continue;
    // Pauses may come between the letters of a script without spaces.
    const text = isUnspacedAnywhere(node.text) ? node.text.charAt(0) : node.text;
    if (text.length > longest.length) longest = text;
  }
  return longest;
}

function isUnspacedAnywhere(text: string): boolean {
  return Array.from(text).some(isUnspaced);
}
