import type { Problem } from '../../errors.js';
import { isAscii } from '../../text/normalize.js';
import type { Source } from './source.js';
import { parseYaml } from './yaml.js';

const LEAD =
  /^(?<dashes> *(?:-(?: +|$))*)(?<key>(?:"[^"]*"|'[^']*'|[^\s"'[{#](?:[^:]|:(?=\S))*?) *:(?:[ \t]+|$))?(?:[&!]\S+ +)*/;
const ESCAPE = /(?<!\\)((?:\\\\)*)\\(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/g;
const LONGEST_LEAD = 2000;

/** YAML as Rasa reads it. */
export function parseRasaYaml(text: string, file: string, problems: Problem[]): Source | undefined {
  const readsEscapes = isAscii(text);
  return parseYaml(standardYaml(text), file, problems, (value, type, report) => {
    if (type === 'PLAIN' && /^(null|~|)$/.test(value)) return null;
    const variable = type === 'PLAIN' && /\$\{\w+\}/.exec(value);
    if (!variable) return readsEscapes && type !== 'QUOTE_DOUBLE' ? withEscapes(value) : value;
    report(`Rasa fills in ${variable[0]} from the environment, so this value is left out. Write it out.`);
    return null;
  });
}

/**
 * Rewrites what ruamel, which Rasa reads YAML with, allows and the standard does not. Quoted text and brackets may go on
 * at any indentation, and a comment may touch them. Every line keeps its number.
 */
function standardYaml(text: string): string {
  const lines = text.split('\n');
  let parent = -1;
  // Lines deeper than this belong to a block of text, or to unquoted text.
  let textDeeperThan = Infinity;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const indent = line.search(/[^ ]|$/);
    if (line.trim() === '' && indent <= textDeeperThan) lines[at] = '';
    if (line.trim() === '' || indent > textDeeperThan) continue;
    textDeeperThan = Infinity;
    const { 0: lead = '', groups: { dashes = '', key } = {} } = LEAD.exec(line.slice(0, LONGEST_LEAD)) ?? { 0: '' };
    if (key) parent = dashes.length;
    else if (dashes.includes('-')) parent = dashes.lastIndexOf('-');
    const first = line.charAt(lead.length);
    if (/["'[{]/.test(first)) at = indentRest(lines, at, lead.length);
    else if (/[^\s#]/.test(first) && parent >= 0 && !line.startsWith('---')) textDeeperThan = parent;
  }
  return lines.join('\n');
}

/** Indents the later lines of the value that opens at `column` of line `first`, and returns the last one's index. */
function indentRest(lines: string[], first: number, column: number): number {
  let [quote, depth, previous] = ['', 0, ','];
  for (let at = first; at < lines.length; at++) {
    const line = lines[at] ?? '';
    for (let index = at === first ? column : 0; index < line.length; index++) {
      const one = line.charAt(index);
      if (quote) {
        if (quote === '"' ? one === '\\' : line.startsWith("''", index)) index++;
        else if (one === quote) quote = '';
      } else if (one === '#' && line.charAt(index - 1).trim() === '') break;
      else if ('"\''.includes(one) && '[{,:'.includes(previous)) quote = one;
      else if ('[{'.includes(one)) depth++;
      else if (']}'.includes(one)) depth--;
      if (one.trim()) previous = one;
      if (quote || depth > 0) continue;
      const rest = line.slice(index + 1);
      // Anything else means a quote that was never closed, which the parser reports where it opens.
      if (!/^\s*(#|$)/.test(rest)) return first;
      lines[at] = line.slice(0, index + 1) + rest.replace(/^#/, ' #');
      for (let later = first + 1; later <= at; later++) lines[later] = ' '.repeat(column + 1) + lines[later];
      return at;
    }
  }
  return lines.length;
}

/** In a file that is all ASCII, Rasa reads `\u00e9` as a character, even outside double quotes. */
function withEscapes(text: string): string {
  const character = (code: string): string => String.fromCodePoint(parseInt(code.slice(1), 16));
  return text.replace(ESCAPE, (_, before: string, code: string) => before + character(code));
}
