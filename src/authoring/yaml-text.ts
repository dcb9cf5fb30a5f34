import { Alias, Document, isNode, isPair, isScalar, visit, type Node } from 'yaml';

// Safe without quotes, whatever advice the loader gives about text that looks like a mistake.
const PLAIN = /^\p{L}[\p{L}\p{M}\p{N} ,.?!'’()/_-]*$/u;
const INVISIBLE = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Repeats are shared under these keys, and elsewhere if they are long texts. */
const SHARED = ['say', 'examples'];
const LONG = 60;

/** A noncharacter holds a backspace's place: written as "\b", the loader would take it for a regex's \b. */
const BACKSPACE = '\ufdd0';

/** YAML for people to read and edit, from which every text comes back letter for letter. */
export function writeYaml(data: unknown, anchors?: ReadonlyMap<string, string>): string {
  const document = new Document(data, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  if (anchors?.size) shareRepeats(document, anchors);
  visit(document, {
    Scalar(_, node) {
      const text = node.value;
      if (typeof text !== 'string') return;
      node.value = text.replaceAll('\b', BACKSPACE);
      if (text.search(INVISIBLE) >= 0) node.type = 'QUOTE_DOUBLE';
      else if (text.includes('\n')) node.type = 'BLOCK_LITERAL';
      else if (!PLAIN.test(text)) node.type = 'QUOTE_SINGLE';
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true, singleQuote: true, nullStr: '' })
    .replaceAll(BACKSPACE, '\b')
    .replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes a value that `anchors` names, by its JSON, once, and refers to it from then on. */
function shareRepeats(document: Document, anchors: ReadonlyMap<string, string>): void {
  const firsts = new Map<string, Node>();
  const taken = new Set<string>();
  visit(document, (key, node, path) => {
    if (key === 'key' || !isNode(node) || node instanceof Alias) return undefined;
    // The node of a map's value has a pair above it, and an item of that value has its list too.
    const owner = path.slice(-2).findLast(isPair)?.key;
    const isLong = isScalar(node) && String(node.value).length > LONG;
    if (!isLong && !(isScalar(owner) && SHARED.includes(String(owner.value)))) return undefined;
    const json = JSON.stringify(node.toJSON());
    const name = anchors.get(json)?.replace(/[^\p{L}\p{N}_-]/gu, '_');
    const first = firsts.get(json);
    if (name === undefined) return undefined;
    if (!first) firsts.set(json, node);
    else taken.add((first.anchor ??= taken.has(name) ? `${name}_${taken.size}` : name));
    return first ? new Alias(first.anchor as string) : visit.SKIP;
  });
}
