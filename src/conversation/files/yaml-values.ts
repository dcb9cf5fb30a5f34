import { type Alias, isAlias, isMap, isScalar, isSeq, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Problem } from '../../errors.js';
import { MAX_ALIAS_CHARACTERS, MAX_ALIAS_VALUES, MAX_NESTING } from './limits.js';
import { duplicateKey, eatenBackslash, Refusal, TOO_DEEP } from './mistakes.js';
import { type CutText, emptyRecord, type PlaceAt, type Spot } from './source.js';
import { isRecord } from '../../record.js';
import { ODD_SPACE, QUOTE_IN_BRACKETS, quoteAdvice } from './yaml-advice.js';

export interface Doubt {
  readonly at: number;
  readonly message: string;
}

/** How another product reads a text, in place of our own doubts about it. `report` is for a text that it leaves out. */
export type Dialect = (text: string, type: Scalar['type'], report: (message: string) => void) => string | null;

interface Value {
  readonly value: unknown;
  readonly spot: Spot;
}

/** An anchored value, with what each alias of it adds to the file. */
interface Anchor extends Value {
  readonly values: number;
  readonly characters: number;
  readonly height: number;
}

const HARMLESS_TAG = /^tag:yaml\.org,2002:(str|map|seq|int|float|bool|null|merge)$/;
const CURLY_QUOTED = /^(?:[“„][^“”]*[”“]|‘[^‘]*’)$/;
/** Made when needed, as the first `toLocaleString` of a process takes milliseconds. */
const tooManyAliases = (): string =>
  `aliases add more than ${MAX_ALIAS_VALUES.toLocaleString('en')} values or ` +
  `${MAX_ALIAS_CHARACTERS.toLocaleString('en')} characters to this file. Use a named chain instead of repeating it.`;

/** Turns one parsed YAML document into plain data and positions. */
export class YamlReader {
  /** Mistakes that leave the structure sound. */
  readonly problems: Problem[] = [];
  /** Valid YAML that is most likely text in need of quotes. */
  readonly doubts: Doubt[] = [];
  /** Where each quoted text starts, by where it ends, which is all that the parser says of an unclosed one. */
  readonly quoteStarts = new Map<number, number>();
  readonly cutShort: CutText[] = [];
  private readonly anchors = new Map<string, Anchor | 'open'>();
  private readonly total = { values: 0, characters: 0 };
  private readonly aliased = { values: 0, characters: 0 };
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly placeAt: PlaceAt,
    private readonly dialect?: Dialect,
  ) {}

  read(node: unknown, depth = 0, near = 0): Value {
    if (isAlias(node)) return this.alias(node, depth);
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return { value: null, spot: { at: near } };
    const at = node.range?.[0] ?? near;
    if (node.tag && !HARMLESS_TAG.test(node.tag)) {
      const tagAt = Math.max(0, this.text.lastIndexOf('!', at - 1));
      this.doubts.push({ at: tagAt, message: 'YAML reads a word that starts with "!" as a tag. Quote the text.' });
    }
    if (!node.anchor) return this.content(node, depth, at);

    const { values, characters } = this.total;
    const outer = this.deepest;
    this.deepest = depth;
    this.anchors.set(node.anchor, 'open');
    const result = this.content(node, depth, at);
    this.anchors.set(node.anchor, {
      ...result,
      values: this.total.values - values,
      characters: this.total.characters - characters,
      height: this.deepest - depth,
    });
    this.deepest = Math.max(outer, this.deepest);
    return result;
  }

  private content(node: Scalar | YAMLMap | YAMLSeq, depth: number, at: number): Value {
    this.total.values++;
    if (isScalar(node)) return { value: this.scalar(node, at), spot: { at } };
    this.reach(depth + 1, at);
    if (isMap(node)) return this.map(node, depth + 1, at);
    const items = node.items.map((item) => this.read(item, depth + 1, at));
    return { value: items.map(({ value }) => value), spot: { at, children: items.map(({ spot }) => spot) } };
  }

  private alias(node: Alias, depth: number): Value {
    const at = node.range?.[0] ?? 0;
    const anchor = this.anchors.get(node.source);
    if (anchor === 'open') throw new Refusal(at, 'this alias is inside its own anchor. Use a named chain to loop.');
    if (!anchor) {
      this.doubts.push({ at, message: 'no earlier anchor has the name after this "*". Define it, or quote the text.' });
      return { value: null, spot: { at } };
    }
    for (const count of [this.total, this.aliased]) {
      count.values += anchor.values;
      count.characters += anchor.characters;
    }
    if (this.aliased.values > MAX_ALIAS_VALUES || this.aliased.characters > MAX_ALIAS_CHARACTERS) {
      throw new Refusal(at, tooManyAliases());
    }
    this.reach(depth + anchor.height, at);
    return anchor;
  }

  private map(node: YAMLMap, depth: number, at: number): Value {
    const value = emptyRecord();
    const children = new Map<string, Spot>();
    const merged: Value[] = [];
    for (const pair of node.items) {
      const { value: key, spot: keySpot } = this.read(pair.key, depth, at);
      const keyAt = keySpot.at;
      const item = this.read(pair.value, depth, keyAt);
      const first = typeof key === 'string' ? children.get(key)?.keyAt : undefined;
      if (typeof key !== 'string') {
        this.doubts.push({ at: keyAt, message: node.flow ? QUOTE_IN_BRACKETS : 'a key must be a text. Quote it.' });
      } else if (/^[\u00a0\u2000-\u200a\u3000]/.test(key)) {
        this.doubts.push({ at: keyAt, message: ODD_SPACE });
      } else if (key === '<<' && this.text[keyAt] === '<') {
        merged.push(item);
      } else if (first !== undefined) {
        this.report(keyAt, duplicateKey(key, this.placeAt(first).line));
      } else {
        value[key] = item.value;
        children.set(key, { at: item.spot.at, keyAt, children: item.spot.children });
      }
    }
    for (const item of merged) this.merge(item, value, children);
    return { value, spot: { at, children } };
  }

  private merge({ value, spot }: Value, into: Record<string, unknown>, spots: Map<string, Spot>): void {
    if (Array.isArray(value) && Array.isArray(spot.children)) {
      spot.children.forEach((child, index) => this.merge({ value: value[index], spot: child }, into, spots));
    } else if (isRecord(value) && spot.children instanceof Map) {
      for (const [key, child] of spot.children) {
        if (spots.has(key)) continue;
        into[key] = value[key];
        spots.set(key, child);
      }
    } else {
      this.report(spot.at, '"<<" merges maps only. Give it an alias of a map, such as *defaults.');
    }
  }

  private scalar(node: Scalar, at: number): string | null {
    const text = typeof node.value === 'string' ? node.value : (node.source ?? '');
    const end = node.range?.[1] ?? at;
    this.total.characters += text.length;
    if (node.type?.startsWith('QUOTE')) this.quoteStarts.set(end, at);
    if (this.dialect) return this.dialect(text, node.type, (message) => this.report(at, message));
    if (node.type === 'QUOTE_DOUBLE') {
      const source = this.text.slice(at + 1, end - 1);
      const pair = eatenBackslash(source);
      if (!pair) return text;
      this.report(at, quoteAdvice(`in double quotes, YAML reads ${pair} as an escape`, source));
      return source;
    }
    if (node.type !== 'PLAIN') return text;
    if (CURLY_QUOTED.test(text)) {
      this.report(
        at,
        quoteAdvice('curly quotes are not quotes to YAML, and would stay in the text', text.slice(1, -1)),
      );
    }
    if (node.comment) this.noteCut(text, at, end);
    return text === '' ? null : text;
  }

  /** `#1`, `#general` and `# 42` after text are more often its end than a comment. */
  private noteCut(text: string, at: number, end: number): void {
    const comment = /^[ \t]*(#(?:[^\s#]| \d+\b).*)/.exec(this.text.slice(end, end + 500))?.[1];
    if (comment) this.cutShort.push({ ...this.placeAt(at), text, comment });
  }

  private reach(depth: number, at: number): void {
    if (depth > MAX_NESTING) throw new Refusal(at, TOO_DEEP);
    this.deepest = Math.max(this.deepest, depth);
  }

  private report(at: number, message: string): void {
    this.problems.push({ ...this.placeAt(at), message });
  }
}
