import { normalizeCharacters } from '../../text/normalize.js';
import { PatternError, quoted } from '../pattern.js';
import { FREE_TEXT } from '../value.js';
import { foldCase, isPause } from './text.js';
import { phraseLimits, tooDeep, type PhraseNode } from './tree.js';

/** Gives the tree of the rule with this name, used inside `depth` brackets and rules. */
export type RuleResolver = (name: string, depth: number) => PhraseNode;

const TOKEN = /\\[^]|\{[^{}]*\}|<[^<>]*>|[^\\()[\]{}<>|;]+|[^]/gu;
const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;
const GAP: PhraseNode = { type: 'gap' };
const NOTHING: PhraseNode = { type: 'sequence', items: [] };

/** Error messages read on from the name of the phrase or rule, which the caller puts first. */
export function parsePhrase(source: string, resolve: RuleResolver, depth = 0): PhraseNode {
  return new Parser(normalizeCharacters(source).match(TOKEN) ?? [], resolve, depth).choice(undefined);
}

class Parser {
  private at = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly resolve: RuleResolver,
    private depth: number,
  ) {}

  /** `closer` is the bracket that ends the group being read, if there is one. */
  choice(closer: string | undefined): PhraseNode {
    const options = [this.sequence(closer)];
    while (this.take('|')) options.push(this.sequence(closer));
    return join('choice', options);
  }

  private sequence(closer: string | undefined): PhraseNode {
    const items: PhraseNode[] = [];
    for (let token; (token = this.tokens[this.at]) !== undefined;) {
      if (token === '|' || token === closer || (closer && token === ';')) break;
      this.at++;
      for (const item of this.items(token)) append(items, item);
    }
    return join('sequence', items);
  }

  private items(token: string): PhraseNode[] {
    if (token === '(') return [this.group(token, ')')];
    if (token === '[') return [{ type: 'choice', items: [this.group(token, ']'), NOTHING] }];
    if (token === '{' || token === '<') throw unclosed(token, token === '{' ? '}' : '>');
    if (token === '\\') throw new PatternError('ends with a backslash. Remove it, or write \\\\ for a backslash.');
    if (/^[)\]}>]/.test(token)) {
      throw new PatternError(`has a "${token}" that closes nothing. Remove it, or write \\${token} for the character.`);
    }
    if (token.startsWith('{')) return [wildcard(token)];
    if (token.startsWith('<')) return [this.rule(token.slice(1, -1).trim())];
    if (token.startsWith('\\')) return [/\s/.test(token) ? GAP : { type: 'text', text: foldCase(token.slice(1)) }];
    return literal(token, this.tokens[this.at - 2] ?? '', this.tokens[this.at] ?? '');
  }

  private group(opener: string, closer: string): PhraseNode {
    if (++this.depth > phraseLimits.depth) throw tooDeep();
    const parts = [this.choice(closer)];
    while (this.take(';')) parts.push(this.choice(closer));
    if (!this.take(closer)) throw unclosed(opener, closer);
    this.depth--;
    return join('anyOrder', parts);
  }

  private rule(name: string): PhraseNode {
    if (this.depth >= phraseLimits.depth) throw tooDeep();
    return { type: 'rule', name, body: this.resolve(name, this.depth + 1) };
  }

  private take(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }
}

function wildcard(token: string): PhraseNode {
  const [name = '', ...type] = token
    .slice(1, -1)
    .trim()
    .split(/\s*:\s*/);
  const entity = type.length > 0 ? type.join(':') : FREE_TEXT;
  if (NAME.test(name)) return entity === FREE_TEXT ? { type: 'wildcard', name } : { type: 'wildcard', name, entity };
  throw new PatternError(
    `has a wildcard with the unusable name ${quoted(name)}. ` +
      'Start with a letter and use only letters, digits, _ and -, as in {city}.',
  );
}

function literal(token: string, before: string, after: string): PhraseNode[] {
  // Punctuation is all that tells where {city} ends in "{city}, {country}", so there it is required.
  const separates = before.startsWith('{') && after.startsWith('{');
  // A neighbouring group stands for a word, so that "!(help|stop)" reads like "!help".
  const lead = /[)\]}>]$/.test(before) ? 'a' : ' ';
  const context = lead + token + (/^[([{<\\]/.test(after) ? 'a' : ' ');
  const wordless = !/[\p{L}\p{N}]/u.test(token);
  let at = lead.length;
  return Array.from(token, (character): PhraseNode => {
    const gap = /\s/.test(character) || (!(separates && wordless) && isPause(context, at));
    at += character.length;
    return gap ? GAP : { type: 'text', text: foldCase(character) };
  });
}

function append(items: PhraseNode[], item: PhraseNode): void {
  const last = items.at(-1);
  if (last?.type === 'text' && item.type === 'text') items.splice(-1, 1, { type: 'text', text: last.text + item.text });
  else if (last !== GAP || item !== GAP) items.push(item);
}

function join(type: 'sequence' | 'choice' | 'anyOrder', items: PhraseNode[]): PhraseNode {
  return items.length === 1 && items[0] ? items[0] : { type, items };
}

function unclosed(opener: string, closer: string): PatternError {
  return new PatternError(`never closes a "${opener}". Add "${closer}", or write \\${opener} for the character.`);
}
