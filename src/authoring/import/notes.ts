import type { Problem } from '../../errors.js';

/** The kinds of thing that an import leaves to its owner, most important first, each with its heading in the report. */
export const KINDS = {
  unreadable: 'Files that could not be read',
  check: 'Faults in the new bot',
  language: 'Other languages left out',
  stub: 'Actions to write',
  form: 'Forms to finish',
  gap: 'Responses with a gap until a slot is set',
  dialogue: 'Rules and stories left out',
  unanswered: 'Intents with no answer',
  response: 'Responses left out',
  changed: 'Responses that came over in part',
  slot: 'Slots to look at',
  entity: 'Entities to look at',
  example: 'Examples left out',
  test: 'Test stories left out',
  column: 'Columns left out',
  setting: 'Settings left out',
  other: 'Other things left out',
} as const;

export type Kind = keyof typeof KINDS;

/** One thing that needs a hand. */
export interface Note extends Problem {
  kind: Kind;
  /** The thing's own name, for a short list. */
  name?: string;
}
