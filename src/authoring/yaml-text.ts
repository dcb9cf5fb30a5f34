import { Document, visit } from 'yaml';

// Safe without quotes, whatever advice the loader gives about text that looks like a mistake.
const PLAIN = /^\p{L}[\p{L}\p{M}\p{N} ,.?!'’()/_-]*$/u;
const INVISIBLE = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** A noncharacter holds a backspace's place: written as "\b", the loader would take it for a regex's \b. */
const BACKSPACE = '\ufdd0';

/** YAML for people to read and edit, from which every text comes back letter for letter. */
export function writeYaml(data: unknown): string {
  const document = new Document(data, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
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
