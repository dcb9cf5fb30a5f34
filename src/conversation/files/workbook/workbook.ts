import { posix } from 'node:path';
import { type Problem, reasonOf } from '../../../errors.js';
import type { Sheet } from '../rows.js';
import { Archive, type Attributes, TooLarge } from './archive.js';
import { readFormats, textVisitor } from './cells.js';
import { type Book, readSheet } from './sheet.js';

/** The visible sheets of an .xlsx file that hold anything, in order. */
export function readWorkbook(bytes: Buffer, file: string, problems: Problem[]): Sheet[] | undefined {
  try {
    return sheetsOf(new Archive(bytes));
  } catch (error) {
    const message =
      error instanceof TooLarge
        ? `this workbook is too large: ${error.message}. Split it into several files.`
        : `this workbook is damaged (${reasonOf(error)}). Open it and save it again.`;
    problems.push({ file, message });
    return undefined;
  }
}

function sheetsOf(archive: Archive): Sheet[] {
  const main = archive.find(/^xl\/workbook\d*\.xml$/) ?? 'xl/workbook.xml';
  const parts = new Map<string | undefined, { type: string; path: string }>();
  archive.visit(`xl/_rels/${posix.basename(main)}.rels`, {
    open(_, { Id, Type = '', Target = '' }) {
      parts.set(Id, { type: posix.basename(Type), path: posix.resolve('/xl', Target).slice(1) });
    },
  });
  const pathOf = (wanted: string): string | undefined =>
    [...parts.values()].find(({ type, path }) => type === wanted && archive.has(path))?.path;

  const listed: Attributes[] = [];
  let from1904 = false;
  archive.visit(main, {
    open(name, attributes) {
      if (name === 'sheet' && !/hidden/i.test(attributes.state ?? '')) listed.push(attributes);
      if (name === 'workbookPr') from1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
    },
  });

  const texts: string[] = [];
  const [shared, styles] = [pathOf('sharedStrings'), pathOf('styles')];
  if (shared) archive.visit(shared, textVisitor(texts.push.bind(texts)));
  const formats = styles ? readFormats(archive, styles) : [];
  const book: Book = { archive, texts, formats, from1904, used: { cells: 0, characters: 0 } };
  return listed
    .flatMap((sheet) => {
      const part = parts.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]);
      return part?.type === 'worksheet' ? readSheet(book, sheet.name ?? '', part.path) : [];
    })
    .filter(({ rows }) => rows.length > 0);
}
