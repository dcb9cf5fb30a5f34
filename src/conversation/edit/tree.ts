import type * as Jsonc from 'jsonc-parser';
import { isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';

/** A value in YAML or JSON, with the extent of its own text: no comment or white space after it. */
export interface Node {
  readonly kind: 'map' | 'list' | 'text' | 'empty' | 'alias';
  readonly start: number;
  readonly end: number;
  /** Whether it is written in brackets. */
  readonly flow?: boolean;
  readonly value?: string;
  /** Its key, in a map. */
  readonly key?: Node;
  readonly children: readonly Node[];
}

export const isJson = (path: string): boolean => /\.jsonc?$/i.test(path);

/** Every value in a file that loads, each before those inside it. */
export function nodesOf(path: string, text: string): Node[] {
  const { parseTree } = require('#jsonc-parser') as typeof Jsonc;
  const roots = isJson(path)
    ? [fromJson(parseTree(text, [], { allowTrailingComma: true }))]
    : parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false }).map(({ contents }) =>
        fromYaml(contents, text),
      );
  const flatten = (node: Node): Node[] => [node, ...node.children.flatMap(flatten)];
  return roots.filter(({ kind }) => kind !== 'empty').flatMap(flatten);
}

export const childOf = (map: Node, name: string): Node | undefined =>
  map.children.find(({ key }) => key?.value === name);

function fromJson(node: Jsonc.Node | undefined): Node {
  const { type = 'null', offset: start = 0, length = 0, children = [] } = node ?? {};
  if (type === 'property') return { ...fromJson(children[1]), key: fromJson(children[0]) };
  const extent = { start, end: start + length, children: children.map(fromJson) };
  if (type === 'object' || type === 'array') return { ...extent, kind: type === 'object' ? 'map' : 'list', flow: true };
  return type === 'null' ? { ...extent, kind: 'empty' } : { ...extent, kind: 'text', value: String(node?.value) };
}

function fromYaml(node: unknown, text: string, keyEnd = 0): Node {
  const [start = 0, last = 0] = isNode(node) ? (node.range ?? []) : [];
  if (isMap(node) || isSeq(node)) {
    const children = isSeq(node)
      ? node.items.map((item) => fromYaml(item, text))
      : node.items.map((pair) => {
          const key = fromYaml(pair.key, text);
          return { ...fromYaml(pair.value, text, key.end), key };
        });
    const end = node.flow ? last : (children.at(-1)?.end ?? last);
    return { kind: isMap(node) ? 'map' : 'list', start, end, flow: node.flow, children };
  }
  const extent = { start, end: start + text.slice(start, last).replace(/[ \t\n]+$/, '').length, children: [] };
  if (isAlias(node)) return { ...extent, kind: 'alias' };
  if (isScalar(node) && last > start) return { ...extent, kind: 'text', value: String(node.value) };
  const afterColon = keyEnd + (/^[ \t]*:/.exec(text.slice(keyEnd))?.[0].length ?? 0);
  return { kind: 'empty', start: afterColon, end: afterColon, children: [] };
}
