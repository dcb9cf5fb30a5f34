import type { YAMLError } from 'yaml';
import { FENCE } from './mistakes.js';

/** A mistake on one line, and that line as it was probably meant. */
export interface Mend {
  readonly column: number;
  readonly message: string;
  readonly line: string;
}

const LEAD = /^ *(?:- +)*(?:[\p{L}\p{N}_$][\p{L}\p{N}_$. -]*:[ \t]+)?/u;
const QUOTED = /^(?:'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\.)*")/;
const LONGEST_LINE = 10_000;
const ODD_INDENT = /^ *[\t\u00a0\u2000-\u200a\u3000]/;

/** How to write `text` so that YAML leaves it alone. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function quoteAdvice(cause: string, text: string): string {
  const example = text.length <= 80 && !/\p{Cc}/u.test(text) ? `: ${quoted(text)}` : '.';
  return `${cause}. Quote the text, in single quotes${example}`;
}

/** Looks at a line that the parser stumbled on, for text that needed quotes or a key that needed a space. */
export function mendLine(line: string): Mend | undefined {
  if (line.length > LONGEST_LINE || ODD_INDENT.test(line)) return undefined;
  if (line.startsWith('```')) return { column: 1, message: FENCE, line: '' };
  const key = /^ *(?:- +)*[A-Za-z]+:(?=[^ \t/])/.exec(line)?.[0];
  if (key) {
    const rest = line.slice(key.length);
    const message = /^\s/.test(rest)
      ? 'a no-break or wide space follows the colon. Use an ordinary space.'
      : 'a space is missing after the colon. Add it.';
    return { column: key.length + 1, message, line: `${key} ${rest.trimStart()}` };
  }
  const lead = LEAD.exec(line)?.[0] ?? '';
  const value = line.slice(lead.length).trimEnd();
  const cause = lead.trim() === '' ? undefined : whyQuotesAreNeeded(value);
  if (!cause) return undefined;
  const text = /^(['"]).*\1$/.test(value) ? value.slice(1, -1) : value;
  return { column: lead.length + 1, message: quoteAdvice(cause, text), line: lead + quoted(text) };
}

/** The line without its [ ] or { } value, when that holds the mistake and ends on the line. */
export function blankBrackets(line: string, column: number): string | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  const lead = LEAD.exec(line)?.[0] ?? '';
  const value = line.slice(lead.length).trimEnd();
  const balanced = value.split(/[[{]/).length === value.split(/[\]}]/).length;
  return lead.trim() !== '' && column > lead.length + 1 && /^[[{].*[\]}]$/.test(value) && balanced
    ? `${lead}[]`
    : undefined;
}

function whyQuotesAreNeeded(value: string): string | undefined {
  const first = value.charAt(0);
  if (/^\{[{%]/.test(value)) return `YAML reads a value that starts with "${value.slice(0, 2)}" as a map`;
  if (first === '[' || first === '{') {
    return hasTextAfterBrackets(value) ? `YAML gives "${first}" a meaning at the start of a value` : undefined;
  }
  if (first === '"' || first === "'") {
    const rest = value.slice(QUOTED.exec(value)?.[0].length ?? value.length);
    return /^\s*(#|:|$)/.test(rest) ? undefined : `the ${first} inside this text ends it early`;
  }
  if (/^([|>][-+\d]*(\s+#.*)?|&[\w-]+( .*)?|#.*)$/.test(value)) return undefined;
  if (first === '*') return 'YAML reads "*" at the start of a value as an alias, and no earlier anchor has this name';
  if (/^([@`%!&|>,\]}]|[-?]( |$))/.test(value)) return `YAML gives "${first}" a meaning at the start of a value`;
  return /:(\s|$)/.test(value.replace(/\s#.*/, ''))
    ? 'YAML reads the colon in this text as the end of a key'
    : undefined;
}

function hasTextAfterBrackets(value: string): boolean {
  const bare = value.replace(/(?<=[[{,:] *)('[^']*'|"[^"]*")/g, '');
  let depth = 0;
  for (let at = 0; at < bare.length; at++) {
    if ('[{'.includes(bare.charAt(at))) depth++;
    else if (']}'.includes(bare.charAt(at)) && --depth === 0) return !/^(\s+#.*|[\s,\]}]*)$/.test(bare.slice(at + 1));
  }
  return false;
}

export const ODD_SPACE = 'this line is indented with a no-break or wide space. Indent with ordinary spaces.';
export const QUOTE_IN_BRACKETS =
  'inside [ ] or { }, a text cannot hold brackets, braces or ": ". Quote the text, or add the missing comma.';

/** The parser's complaint, in an author's words. `line` is the text from the start of the line concerned. */
export function explain({ code, message }: YAMLError, line: string): string {
  if (code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) return 'this line is indented with a tab. Indent with spaces.';
  if (ODD_INDENT.test(line)) return ODD_SPACE;
  if (/^(<{7}|={7}|>{7})/.test(line)) return 'this is a merge conflict marker. Resolve the conflict.';
  if (/closing.*quote/.test(message)) return 'a quote is opened and never closed. Add the closing quote.';
  const bracket = /end with a ([\]}])/.exec(message)?.[1];
  if (bracket) return `a bracket opened before this is never closed. Add the "${bracket}".`;
  if (code === 'BLOCK_IN_FLOW' || /flow|Flow/.test(message)) return QUOTE_IN_BRACKETS;
  if (code === 'BAD_SCALAR_START') return 'a text cannot start with this character. Quote the text.';
  if (code === 'BAD_INDENT' || /mplicit|Nested mappings|without - indicator|seq-item-ind/.test(message)) {
    return 'this line does not fit those around it. Line up the keys of one item, write each as "key: value", and quote text that holds ": ".';
  }
  return `this is not valid YAML (${message}). Check the indentation, and quote text that holds punctuation.`;
}
