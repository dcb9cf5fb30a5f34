// ESLint rules that hold the shape of `src/`. Imports of types and lazy `require`s count like any other.
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SOURCE = path.join(import.meta.dirname, '../src');
const known = new Map();

/** The source files that `text`, the content of `file`, imports, each with the offset of its name. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: path.resolve(file, '..', fileName.replace(/\.js$/, '.ts')), pos }))
    .filter(({ target }) => target.startsWith(SOURCE) && existsSync(target));
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return known.get(file).imports;
}

/** The files from `from` to `goal`, if imports lead there. */
function wayTo(goal, from, seen = new Set()) {
  if (from === goal) return [goal];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const way = wayTo(goal, target, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

/** A rule from a function that says what is wrong with one import, if anything. */
const rule = (complain) => ({
  meta: { schema: false },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, options } = context;
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const message = complain(filename, target, options);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
});

const nameOf = (file) => path.relative(SOURCE, file);
const folderOf = (file) => nameOf(file).split(path.sep)[0];

export default {
  rules: {
    direction: rule((file, target, folders) => {
      const [from, to] = [file, target].map(folderOf);
      if (from.endsWith('.ts')) return undefined;
      if (!folders.includes(from)) return `Give ${from}/ its place in the list in eslint.config.mjs.`;
      return folders.indexOf(to) > folders.indexOf(from) && `${from}/ may not import ${to}/, which is built on it.`;
    }),
    'no-circle': rule((file, target) => {
      const way = wayTo(file, target);
      return way && `Imports go in a circle: ${[file, ...way].map(nameOf).join(' > ')}.`;
    }),
  },
};
