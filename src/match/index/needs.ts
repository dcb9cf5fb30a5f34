import { BareCommand, ExactCommand } from '../commands/command.js';
import type { Message } from '../message.js';
import type { Pattern } from '../pattern.js';
import { Phrase } from '../phrases/phrase.js';
import type { Clause } from './literals.js';
import { phraseClauses } from './phrase-literals.js';
import { regexClauses } from './regex-literals.js';

export type Form = 'raw' | 'normalized' | 'phraseText';

export interface Needs {
  /** The form of the message that the pattern reads. */
  readonly form: Form;
  /** The pattern can match only if that form holds a literal of every clause. With no clause, it always can. */
  readonly clauses: readonly Clause[];
}

/** Literals are to be compared unit by unit, through `foldUnit`. */
export function neededLiterals(pattern: Pattern): Needs {
  if (pattern instanceof Phrase) return { form: 'phraseText', clauses: phraseClauses(pattern.tree) };
  if (pattern instanceof BareCommand) return { form: 'normalized', clauses: regexClauses(pattern.expression, 'iu') };
  if (!(pattern instanceof ExactCommand)) return { form: 'raw', clauses: [] };
  return { form: 'raw', clauses: regexClauses(pattern.regex.source, pattern.regex.flags) };
}

export function textOf(message: Message, form: Form): string {
  return form === 'raw' ? message.raw : form === 'normalized' ? message.normalized.text : message.phraseText.text;
}
