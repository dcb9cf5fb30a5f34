import { compile } from '../../conversation/compile.js';
import { parseDocument } from '../../conversation/files/document.js';
import { type Problem, ReparteeError } from '../../errors.js';
import type { Note } from './notes.js';

/** What would stop the new bot from loading, such as its size. */
export function loadFaults(yaml: string, file: string): Note[] {
  let problems: readonly Problem[] = [];
  try {
    const found: Problem[] = [];
    const source = parseDocument(yaml, file, found);
    compile(source ? [source] : [], found, 'bot');
  } catch (thrown) {
    if (!(thrown instanceof ReparteeError)) throw thrown;
    problems = thrown.problems;
  }
  return problems.map((problem) => ({ ...problem, kind: 'check' }));
}
