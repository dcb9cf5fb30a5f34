import { EditRefusal, type Splice, type TextFile } from './text-file.js';
import { childOf, isJson, nodesOf, type Node } from './tree.js';

/** What is added: a text, or a map of texts and lists of texts. */
export type Item = string | readonly (readonly [key: string, value: string | readonly string[]])[];

const PLAIN = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)\p{L}(?:[\p{L}\p{M}\p{N} .?!'’_-]*[\p{L}\p{M}\p{N}.?!])?$/iu;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
/** What may follow the last value on its line. */
const LINE_REST = /^[ \t]*(,?)[ \t]*(?:(?:#|\/\/).*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=\n|$)/;

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Works out the smallest splices that change a YAML or JSON file, in the style of what stands around them. */
export class DocumentEditor {
  readonly nodes: readonly Node[];
  readonly #text: string;
  readonly #json: boolean;

  constructor(private readonly file: TextFile) {
    this.#text = file.text;
    this.#json = isJson(file.path);
    this.nodes = nodesOf(file.path, file.text);
  }

  /** Adds `item` to the list under `key`, where there may so far be a lone value, none, or no such key. */
  addUnder(map: Node, key: string, item: Item): Splice[] {
    const held = childOf(map, key);
    if (!held) return this.#addKey(map, key, item);
    if (held.kind === 'list') return this.append(held, item);
    if (held.kind === 'alias')
      throw new EditRefusal(`In ${this.file.path}, "${key}" is an alias, so others share it. Write out its own list.`);
    const { start, end } = held;
    const added = this.#inline(item, held);
    if (held.kind === 'empty') return [{ start, end, text: `${this.#json ? '' : ' '}[${added}]` }];
    const source = this.#text.slice(start, end);
    if (held.kind === 'map' && !held.flow) {
      return [{ start, end, text: `- ${source.replaceAll('\n', '\n  ')}` }, this.#lineAfter(end, start, `- ${added}`)];
    }
    // Inside brackets, a comma would split unquoted text, and a | or > block cannot stand.
    const fits = this.#json || held.kind === 'map' || /^["']/.test(source) || PLAIN.test(source);
    const comment = /^[|>]\S*([ \t]+#.*)/.exec(source)?.[1] ?? '';
    return [{ start, end, text: `[${fits ? source : this.#quote(held.value ?? '')}, ${added}]${comment}` }];
  }

  append(list: Node, item: Item, after = list.children.at(-1)): Splice[] {
    if (list.flow || !after) return this.#appendInBrackets(list, this.#inline(item, after), after);
    const lines =
      typeof item === 'string' || after.flow
        ? [this.#inline(item, after)]
        : item.map(([key, value]) => this.#pair(key, value));
    const gap = /-( +)$/.exec(this.#before(after.start))?.[1] ?? ' ';
    return [this.#lineAfter(after.end, list.start, ...lines.map((line, at) => `${at === 0 ? '-' : ' '}${gap}${line}`))];
  }

  /** Takes out a list's item, or a lone value that stands for a list. Comments stay. */
  remove(node: Node): Splice[] {
    const list = this.nodes.find(({ kind, children }) => kind === 'list' && children.includes(node));
    if (!list) return [{ start: node.start, end: node.end, text: '[]' }];
    let { start, end } = node;
    if (list.flow) {
      const comma = /^\s*,[ \t]*/.exec(this.#text.slice(end))?.[0];
      const previous = list.children[list.children.indexOf(node) - 1];
      if (comma) end += comma.length;
      else if (previous) {
        const between = this.#text.slice(previous.end, start);
        const kept = between.replace(',', '').trimEnd();
        // What follows the item must not join a comment.
        const lineEnd = kept && !LINE_REST.test(this.#text.slice(end)) ? between.slice(between.trimEnd().length) : '';
        return [{ start: previous.end, end, text: kept + lineEnd }];
      }
    } else {
      start = this.#text.lastIndexOf('-', start - 1);
      // Indented, as a list's dashes may stand level with their key and brackets may not.
      if (list.children.length === 1) return [{ start, end, text: '  []' }];
    }
    const before = this.#before(start);
    const rest = /^[ \t]*(\n|$)?/.exec(this.#text.slice(end)) as RegExpExecArray;
    const alone = before.trim() === '' && rest[1] !== undefined;
    return [
      {
        start: alone ? start - before.length : start,
        end: end + rest[0].length - (alone ? 0 : (rest[1]?.length ?? 0)),
        text: '',
      },
    ];
  }

  #addKey(map: Node, key: string, item: Item): Splice[] {
    const name = this.#quote(key);
    if (map.flow) return this.#appendInBrackets(map, `${name}: [${this.#inline(item)}]`, map.children.at(-1));
    const after = childOf(map, 'name') ?? map.children.at(-1) ?? map;
    return [this.#lineAfter(after.end, map.start, `${name}:`, `  - ${this.#inline(item)}`)];
  }

  #appendInBrackets(parent: Node, added: string, after: Node | undefined): Splice[] {
    if (!after) return [{ start: parent.start + 1, text: added }];
    const indent = this.#before((after.key ?? after).start);
    if (indent.trim() !== '') return [{ start: after.end, text: `, ${added}` }];
    const rest = LINE_REST.exec(this.#text.slice(after.end));
    if (!rest) return [{ start: after.end, text: `,\n${indent}${added}` }];
    const [{ length }, comma] = rest;
    return [
      { start: after.end, text: comma ? '' : ',' },
      { start: after.end + length, text: `\n${indent}${added}${comma}` },
    ];
  }

  /** New lines under the one that holds `end`, in the column of `level`. */
  #lineAfter(end: number, level: number, ...lines: string[]): Splice {
    const indent = ' '.repeat(this.#before(level).length);
    const lineEnd = this.#text.indexOf('\n', end);
    return {
      start: lineEnd < 0 ? this.#text.length : lineEnd,
      text: lines.map((line) => `\n${indent}${line}`).join(''),
    };
  }

  #before(offset: number): string {
    return this.#text.slice(offset === 0 ? 0 : this.#text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  #inline(item: Item, like?: Node): string {
    if (typeof item === 'string') return this.#quote(item, like && this.#text[like.start]);
    return `{ ${item.map(([key, value]) => this.#pair(key, value)).join(', ')} }`;
  }

  #pair(key: string, value: string | readonly string[]): string {
    const written =
      typeof value === 'string' ? this.#quote(value) : `[${value.map((one) => this.#quote(one)).join(', ')}]`;
    return `${this.#quote(key)}: ${written}`;
  }

  /** `mark` is the first character of a neighbour, whose quotes are copied. */
  #quote(text: string, mark?: string): string {
    const held = this.file.canHold(text);
    if (!this.#json && mark !== '"' && held && text.search(UNPRINTABLE) < 0)
      return mark !== "'" && PLAIN.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
    // The loader takes \b and \f for a regex's backslashes.
    return JSON.stringify(text)
      .replace(/\\./g, (pair) => ({ '\\b': '\\u0008', '\\f': '\\u000c' })[pair] ?? pair)
      .replace(held ? UNPRINTABLE : /[^ -~]/g, escapeUnit);
  }
}
