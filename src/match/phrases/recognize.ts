import type { Program, Step } from './compile.js';
import { Edge, isUnspaced, type PhraseText } from './text.js';
import type { TypedValues } from './values.js';

/** The wildcards matched so far, last first, as positions in the phrase text. */
export interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** What a typed wildcard found there. */
  readonly value?: unknown;
  readonly previous: Span | undefined;
}

interface Attempt {
  readonly step: Step;
  readonly at: number;
  /** Where the open wildcard started. */
  readonly start: number;
  readonly spans: Span | undefined;
}

/** How many more attempts a search may make. Below zero, it gave up. */
export interface Allowance {
  left: number;
}

/** The wildcards of the best match, in order, or undefined when there is no match. */
export function recognize(
  program: Program,
  input: PhraseText,
  allowance: Allowance = { left: Infinity },
  values?: TypedValues,
): Span[] | undefined {
  // Real spaces first: "{a} {b}" should not split "C++ rocks" after the C, yet "{a} + {b}" should read "1+2".
  let found = new Search(program, input, Edge.space, values).run(allowance);
  if (!found && allowance.left >= 0 && input.hasSymbols)
    found = new Search(program, input, Edge.symbol, values).run(allowance);
  if (!found) return undefined;
  const spans: Span[] = [];
  for (let span = found.spans; span; span = span.previous) spans.unshift(span);
  return spans;
}

/** Making a table costs more than most searches do, so one is passed from each to the next. */
const SPARE_BYTES = 16_384;
let spare: Uint8Array | undefined;

/** Depth first, in order of preference. No step is tried twice at a position, so the cost is at most steps × length. */
class Search {
  /** What is pushed last is tried first. */
  private readonly stack: Attempt[];
  /** A bit for each step at each position. */
  private readonly tried: Uint8Array;

  constructor(
    private readonly program: Program,
    private readonly input: PhraseText,
    /** The weakest edge that counts as a gap. */
    private readonly gapEdge: number,
    private readonly values: TypedValues | undefined,
  ) {
    this.stack = [{ step: program.start, at: 0, start: 0, spans: undefined }];
    const bytes = Math.ceil((program.size * (input.text.length + 1)) / 8);
    // Taken away meanwhile, as a type's plugin may run phrases of its own.
    this.tried = spare && bytes <= SPARE_BYTES ? spare.fill(0, 0, bytes) : new Uint8Array(Math.max(bytes, SPARE_BYTES));
    if (this.tried === spare) spare = undefined;
  }

  run(allowance: Allowance): Attempt | undefined {
    const found = this.search(allowance);
    if (this.tried.length === SPARE_BYTES) spare = this.tried;
    return found;
  }

  private search(allowance: Allowance): Attempt | undefined {
    for (let attempt; (attempt = this.stack.pop());) {
      if (--allowance.left < 0) return undefined;
      const cell = attempt.at * this.program.size + attempt.step.id;
      const byte = this.tried[cell >> 3] ?? 0;
      if (byte & (1 << (cell & 7))) continue;
      this.tried[cell >> 3] = byte | (1 << (cell & 7));
      if (this.advance(attempt)) return attempt;
    }
    return undefined;
  }

  /** Pushes what may follow, and says whether the match is complete. */
  private advance(attempt: Attempt): boolean {
    const { step, at, start, spans } = attempt;
    const { text, edges, afterPause } = this.input;
    const edge = edges[at] ?? Edge.none;
    const word = afterPause[at] ?? at;
    switch (step.type) {
      case 'end':
        return at === text.length;
      case 'text':
        this.push(step.next, endOfText(step.text, this.input, at), start, spans);
        break;
      case 'gap':
        if (edge < this.gapEdge) break;
        // Staying put leaves the punctuation for a phrase that asks for it.
        if (word > at && text[at] !== ' ') this.push(step.next, at, start, spans);
        this.push(step.next, word, start, spans);
        break;
      case 'choice':
        this.pushAll(step.options, attempt);
        break;
      case 'table':
        if (word > at) this.pushAll(step.options.get(text.charCodeAt(word)), attempt);
        this.pushAll(step.options.get(text.charCodeAt(at)), attempt);
        break;
      case 'open':
        if (edge !== Edge.none && word < text.length) this.push(step.next, word + 1, word, spans);
        break;
      case 'value': {
        const found = this.values?.(step.entity).get(word);
        if (found) this.push(step.next, found.end, start, { name: step.name, start: word, ...found, previous: spans });
        break;
      }
      case 'extend':
        if (at < text.length) this.push(step, nextEdge(edges, at), start, spans);
        // A wildcard ends at the edge of a word, and never on a space or a pause.
        if (edge === Edge.none || afterPause[at - 1] !== at - 1) break;
        this.push(step.next, at, start, { name: step.name, start, end: at, previous: spans });
    }
    return false;
  }

  private push(step: Step, at: number, start: number, spans: Span | undefined): void {
    if (at >= 0) this.stack.push({ step, at, start, spans });
  }

  private pushAll(options: readonly Step[] = [], { at, start, spans }: Attempt): void {
    for (let index = options.length - 1; index >= 0; index--) {
      const option = options[index];
      // A text that is not there need not wait its turn.
      if (option && (option.type !== 'text' || endOfText(option.text, this.input, at) >= 0))
        this.push(option, at, start, spans);
    }
  }
}

/** Where `wanted` ends if it stands at `start`, or -1. */
function endOfText(wanted: string, { text, afterPause }: PhraseText, start: number): number {
  let at = start;
  for (let unit = 0; unit < wanted.length; unit++, at++) {
    if (text.charCodeAt(at) === wanted.charCodeAt(unit)) continue;
    // A phrase in a script without spaces has no gaps to take a comma.
    at = afterPause[at] ?? at;
    if (text.charCodeAt(at) !== wanted.charCodeAt(unit) || !isUnspaced(wanted.charAt(unit))) return -1;
  }
  return at;
}

function nextEdge(edges: readonly number[], from: number): number {
  let at = from + 1;
  while (edges[at] === Edge.none) at++;
  return at;
}
