import { Document, visit } from 'yaml';
import { NOT_FOUND } from '../../engine/classifier.js';
import type { Draft, Intent, Reply } from './draft.js';

const SORRY = "Sorry, I didn't understand that.";
// Safe without quotes, whatever advice the loader gives about text that looks like a mistake.
const PLAIN = /^\p{L}[\p{L}\p{M}\p{N} ,.?!'’()/_-]*$/u;
const INVISIBLE = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu;

export function writeBot({ language, intents }: Draft, entities: ReadonlyMap<string, unknown>): string {
  const responses = [...intents.values()].filter(({ name }) => name !== NOT_FOUND).map(responseOf);
  const notFound = intents.get(NOT_FOUND);
  const last = notFound && responseOf(notFound);
  responses.push({ name: NOT_FOUND, examples: last?.examples, say: last?.say ?? SORRY });
  const document = new Document(
    { language, entities: entities.size > 0 ? entities : undefined, responses },
    { aliasDuplicateObjects: false, compat: 'yaml-1.1' },
  );
  visit(document, {
    Scalar(_, node) {
      const text = String(node.value);
      if (text.search(INVISIBLE) >= 0) node.type = 'QUOTE_DOUBLE';
      else if (text.includes('\n')) node.type = 'BLOCK_LITERAL';
      else if (!PLAIN.test(text)) node.type = 'QUOTE_SINGLE';
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true, singleQuote: true })
    .replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function responseOf({ name, exact, examples, say }: Intent): Record<string, unknown> {
  return {
    name,
    commands: exact.size > 0 ? [...exact].map(wholeMessage) : undefined,
    examples: examples.size > 0 ? [...examples] : undefined,
    say: say.length > 1 ? say.map(messageOf) : say.map(messageOf)[0],
  };
}

const wholeMessage = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;

function messageOf(variations: readonly Reply[]): unknown {
  const replies = variations.map((reply) => (reply.buttons?.length ? reply : reply.text));
  return replies.length === 1 ? replies[0] : { oneOf: replies };
}
