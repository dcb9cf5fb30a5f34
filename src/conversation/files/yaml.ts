import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from 'yaml';
import type { Problem } from '../../errors.js';
import { MAX_NESTING } from './limits.js';
import { Refusal, TOO_DEEP } from './mistakes.js';
import { placesIn, type Source, sourceOf } from './source.js';
import { explain, mendLine } from './yaml-advice.js';
import { YamlReader } from './yaml-values.js';

/** A mistake can hide the next, so the mended text is parsed again, until this much has been parsed in all. */
const REPARSE_CHARACTERS = 4_000_000;
const MAX_PASSES = 20;

export function parseYaml(original: string, file: string, problems: Problem[]): Source | undefined {
  const lines = original.split('\n');
  const mended = new Set<number>();
  for (let pass = 1; ; pass++) {
    const text = lines.join('\n');
    const placeAt = placesIn(text, file);
    const reader = new YamlReader(text, placeAt);
    try {
      const document = compose(text);
      const errors = document.errors.filter(({ code }) => code !== 'BAD_DQ_ESCAPE');
      const { value, spot } = reader.read(document.contents);
      const doubts = [...errors.map((error) => doubtOf(error, text)), ...reader.doubts].sort((a, b) => a.at - b.at);
      const [first] = doubts;
      if (!first) {
        for (const problem of reader.problems) problems.push(problem);
        return sourceOf(value, spot, placeAt, reader.cutShort);
      }
      // Past the first doubt that cannot be mended, the parser's complaints are likely to be its echoes.
      const before = mended.size;
      for (const line of new Set(doubts.map(({ at }) => placeAt(at).line))) {
        const mend = mended.has(line) ? undefined : mendLine(lines[line - 1] ?? '');
        if (!mend) break;
        problems.push({ file, line, column: mend.column, message: mend.message });
        lines[line - 1] = mend.line;
        mended.add(line);
      }
      if (mended.size === before) {
        const place = placeAt(first.at);
        for (const problem of reader.problems) if ((problem.line ?? 0) < place.line) problems.push(problem);
        if (!mended.has(place.line)) problems.push({ ...place, message: first.message });
        return undefined;
      }
      if (pass >= MAX_PASSES || pass * text.length > REPARSE_CHARACTERS) return undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ ...placeAt(error.at), message: error.message });
      return undefined;
    }
  }
}

function doubtOf(error: YAMLError, text: string): { at: number; message: string } {
  return { at: error.pos[0], message: explain(error, text) };
}

function compose(text: string): Document.Parsed {
  // The library's check for repeated keys is quadratic, so YamlReader makes its own.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokensOf(text), true, text.length)];
  const [first = documents[0], second] = documents.filter(
    ({ contents, errors }) => errors.length > 0 || (contents && contents.range[1] > contents.range[0]),
  );
  if (second) {
    throw new Refusal(
      second.range[0],
      'a second YAML document starts here. Remove the "---", or give it its own file.',
    );
  }
  return first as Document.Parsed;
}

/** Watches the depth while parsing, because composing is recursive. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_NESTING + 2) throw new Refusal(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}
