import { formatPlace, type Place, type Problem } from '../../errors.js';

/** Programs filter on these names, so they never change. */
export type Rule =
  | 'load'
  | 'shadowed-response'
  | 'shadowed-pattern'
  | 'example-taken'
  | 'keyword-taken'
  | 'duplicate-example'
  | 'unreachable-chain'
  | 'no-exit'
  | 'timer-loop'
  | 'unknown-action'
  | 'no-reply'
  | 'stub'
  | 'unset-variable'
  | 'unknown-capture'
  | 'unused-mark'
  | 'unmarked-examples'
  | 'unknown-name'
  | 'backtracking'
  | 'cut-short'
  | 'slip';

export interface Finding extends Problem {
  /** `info` may well be meant, and fails no check. */
  readonly severity: 'error' | 'warning' | 'info';
  readonly rule: Rule;
  /** The other places that the message names. */
  readonly related?: readonly Place[];
  /** A message that shows the problem. */
  readonly proof?: string;
}

type Details = Pick<Finding, 'related' | 'proof'>;

const maker =
  (severity: Finding['severity']) =>
  (rule: Rule, { file, sheet, line, column }: Place, message: string, details?: Details): Finding => {
    return { file, ...(sheet && { sheet }), line, column, severity, rule, message, ...details };
  };

export const error = maker('error');
export const warning = maker('warning');
export const info = maker('info');

export const quote = (text: string | null): string => JSON.stringify(text);

/** A response as a finding at `from` names it. */
export function mention({ name, place }: { name: string; place: Place }, from: Place): string {
  return `${quote(name)} (${place.file === from.file ? `line ${place.line}` : formatPlace(place)})`;
}
