import type { Program, Step } from './phrase-compile.js';
import { Edge, isUnspaced, type PhraseText } from './phrase-text.js';

/** The wildcards matched so far, last first, as positions in the phrase text. */
export interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly previous: Span | undefined;
}

interface Attempt {
  readonly step: Step;
  readonly at: number;
  /** Where the open wildcard started. */
  readonly start: number;
  readonly spans: Span | undefined;
}

/** The wildcards of the best match, in order, or undefined when there is no match. */
export function recognize(program: Program, input: PhraseText): Span[] | undefined {
  // Real spaces first: "{a} {b}" should not split "C++ rocks" after the C, yet "{a} + {b}" should read "1+2".
  const found = search(program, input, Edge.space) ?? (input.hasSymbols ? search(program, input, Edge.symbol) : null);
  if (!found) return undefined;
  const spans: Span[] = [];
  for (let span = found.spans; span; span = span.previous) spans.unshift(span);
  return spans;
}

/** Depth first, in order of preference. No step is tried twice at a position, so the cost is at most steps × length. */
function search(program: Program, input: PhraseText, gapEdge: number): Attempt | undefined {
  const { text, edges, afterPause } = input;
  const width = text.length + 1;
  const tried = new Uint8Array(Math.ceil((program.size * width) / 8));
  const stack: Attempt[] = [{ step: program.start, at: 0, start: 0, spans: undefined }];
  for (let attempt; (attempt = stack.pop());) {
    const { step, at, start, spans } = attempt;
    const cell = step.id * width + at;
    const byte = tried[cell >> 3] ?? 0;
    if (byte & (1 << (cell & 7))) continue;
    tried[cell >> 3] = byte | (1 << (cell & 7));
    const edge = edges[at] ?? Edge.none;
    const word = afterPause[at] ?? at;
    // What is pushed last is tried first.
    switch (step.type) {
      case 'end':
        if (at === text.length) return attempt;
        break;
      case 'text': {
        const end = endOfText(step.text, input, at);
        if (end >= 0) stack.push({ step: step.next, at: end, start, spans });
        break;
      }
      case 'gap':
        if (edge < gapEdge) break;
        // Staying put leaves the punctuation for a phrase that asks for it.
        if (word > at) stack.push({ step: step.next, at, start, spans });
        stack.push({ step: step.next, at: word, start, spans });
        break;
      case 'choice':
        for (let index = step.options.length - 1; index >= 0; index--) {
          const option = step.options[index];
          if (option && mayStart(option, input, at)) stack.push({ step: option, at, start, spans });
        }
        break;
      case 'open':
        if (edge !== Edge.none && word < text.length) stack.push({ step: step.next, at: word + 1, start: word, spans });
        break;
      case 'extend':
        if (at < text.length) stack.push({ step, at: at + 1, start, spans });
        // A wildcard ends at the edge of a word, and never on a space or a pause.
        if (edge !== Edge.none && afterPause[at - 1] === at - 1) {
          stack.push({ step: step.next, at, start, spans: { name: step.name, start, end: at, previous: spans } });
        }
    }
  }
  return undefined;
}

/** Spares a long list of words most of its attempts. */
function mayStart(step: Step, input: PhraseText, at: number): boolean {
  return step.type !== 'text' || endOfText(step.text, input, at) >= 0;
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
