import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from 'yaml';
import type { Problem } from '../../errors.js';
import { MAX_NESTING } from './limits.js';
import { Refusal, TOO_DEEP } from './mistakes.js';
import { type PlaceAt, placesIn, type Source, sourceOf } from './source.js';
import { blankBrackets, explain, mendLine } from './yaml-advice.js';
import { type Dialect, type Doubt, YamlReader } from './yaml-values.js';

/** A mistake can hide the next, so the mended text is parsed again, until this much has been parsed in all. */
const REPARSE_CHARACTERS = 4_000_000;
const MAX_PASSES = 20;
const MAX_STRAY_TOKENS = 1000;

/** The file's lines, as they are mended one mistake at a time. */
interface Draft {
  readonly lines: string[];
  readonly mended: Set<number>;
  /** Something was left out, so the data is no longer what the author meant. */
  lossy: boolean;
}

export function parseYaml(original: string, file: string, problems: Problem[], dialect?: Dialect): Source | undefined {
  const draft: Draft = { lines: original.split('\n'), mended: new Set(), lossy: false };
  for (let pass = 1; pass <= MAX_PASSES && (pass - 2) * original.length < REPARSE_CHARACTERS; pass++) {
    const text = draft.lines.join('\n');
    const placeAt = placesIn(text, file);
    const reader = new YamlReader(text, placeAt, dialect);
    try {
      const document = compose(text);
      const { value, spot } = reader.read(document.contents);
      const errors = document.errors.filter(({ code }) => code !== 'BAD_DQ_ESCAPE');
      const doubts = [...doubtsOf(errors, text, reader, placeAt), ...reader.doubts];
      const [first] = doubts.sort((a, b) => a.at - b.at);
      if (first && mend(draft, doubts, placeAt, problems)) continue;

      // Past a doubt that cannot be mended, complaints are likely to be its echoes.
      const last = first ? placeAt(first.at).line : Infinity;
      for (const problem of reader.problems) if ((problem.line ?? 0) < last) problems.push(problem);
      if (first && !draft.mended.has(last)) problems.push({ ...placeAt(first.at), message: first.message });
      return first || draft.lossy ? undefined : sourceOf(value, spot, placeAt, reader.cutShort);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Each unquoted colon opens a map that stays open, so many of them look like deep nesting.
      const suspects = error.open.filter((at) => mendLine(draft.lines[placeAt(at).line - 1] ?? ''));
      if (
        mend(
          draft,
          suspects.map((at) => ({ at, message: error.message })),
          placeAt,
          problems,
        )
      )
        continue;
      problems.push({ ...placeAt(error.at), message: error.message });
      return undefined;
    }
  }
  return undefined;
}

/** Reports and mends doubtful lines, up to the first whose meaning is unclear. True when any was mended. */
function mend(draft: Draft, doubts: readonly Doubt[], placeAt: PlaceAt, problems: Problem[]): boolean {
  const done = new Set<number>();
  for (const { at, message } of doubts) {
    const place = placeAt(at);
    if (done.has(place.line)) continue;
    if (draft.mended.has(place.line)) break;
    const line = draft.lines[place.line - 1] ?? '';
    const mended = mendLine(line);
    const replacement = mended?.line ?? (done.size === 0 ? blankBrackets(line, place.column) : undefined);
    if (replacement === undefined) break;
    problems.push({ ...place, column: mended?.column ?? place.column, message: mended?.message ?? message });
    draft.lines[place.line - 1] = replacement;
    draft.lossy ||= !mended;
    draft.mended.add(place.line);
    done.add(place.line);
  }
  return done.size > 0;
}

function doubtsOf(errors: readonly YAMLError[], text: string, reader: YamlReader, placeAt: PlaceAt): Doubt[] {
  // A key that is indented too far joins the text on the line above, where the parser then complains twice.
  const nested = new Set(errors.filter(({ code }) => code === 'BLOCK_AS_IMPLICIT_KEY').map(({ pos }) => pos[0]));
  const joined = new Map(errors.filter(({ code }) => code === 'MULTILINE_IMPLICIT_KEY').map(({ pos }) => pos));
  return errors.map((error) => {
    let [at] = error.pos;
    if (error.code === 'MISSING_CHAR' && error.message.includes('quote')) at = reader.quoteStarts.get(at) ?? at;
    else if (nested.has(at)) at = joined.get(at) ?? at;
    const lineStart = at - placeAt(at).column + 1;
    return { at, message: explain(error, text.slice(lineStart, lineStart + 200)) };
  });
}

function compose(text: string): Document.Parsed {
  // The library's check for repeated keys is quadratic, so YamlReader makes its own.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokensOf(text), true, text.length)];
  const [first = documents[0], second] = documents.filter(
    ({ contents, errors }) => errors.length > 0 || (contents && contents.range[1] > contents.range[0]),
  );
  if (second && first?.errors.length === 0) {
    throw new Refusal(
      second.range[0],
      'a second YAML document starts here. Remove the "---", or give it its own file.',
    );
  }
  return first as Document.Parsed;
}

/** Watches the depth while parsing, because composing is recursive, and gives up early on what is not YAML. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let strays = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') strays++;
      yield token;
    }
    if (strays > MAX_STRAY_TOKENS) break;
    if (parser.stack.length > MAX_NESTING + 2) {
      throw new Refusal(
        parser.offset,
        TOO_DEEP,
        parser.stack.map(({ offset }) => offset),
      );
    }
  }
  yield* parser.end();
}
