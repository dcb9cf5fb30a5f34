// Finds the forms of a table that fit at a token. They share a tree, so that a common beginning is read once.
import type { Read } from '../reading/lexicon.js';

export interface Fit<Form> {
  readonly form: Form;
  /** What each named part read. */
  readonly parts: Readonly<Record<string, unknown>>;
  readonly next: number;
}

export interface Tree<Form> {
  form?: Form;
  readonly branches: { readonly part: string; readonly tree: Tree<Form> }[];
}

/** A pattern is names of parts between spaces. `a|b` is either, and `a?` may be left out. Of two alike, the first holds. */
export function treeOf<Form>(forms: readonly (readonly [pattern: string, form: Form])[]): Tree<Form> {
  const root: Tree<Form> = { branches: [] };
  const grow = (from: Tree<Form>, part: string): Tree<Form> => {
    let branch = from.branches.find((one) => one.part === part);
    if (!branch) from.branches.push((branch = { part, tree: { branches: [] } }));
    return branch.tree;
  };
  for (const [pattern, form] of forms) {
    let ends = [root];
    for (const step of pattern.split(' ')) {
      const grown = ends.flatMap((end) =>
        step
          .replace('?', '')
          .split('|')
          .map((part) => grow(end, part)),
      );
      ends = step.endsWith('?') ? [...ends, ...grown] : grown;
    }
    for (const end of ends) end.form ??= form;
  }
  return root;
}

/** The longest first. */
export function fitsAt<Form>(
  root: Tree<Form>,
  start: number,
  read: (part: string, at: number) => Read<unknown> | undefined,
): Fit<Form>[] {
  const fits: Fit<Form>[] = [];
  const path: [string, unknown][] = [];
  const walk = ({ form, branches }: Tree<Form>, at: number): void => {
    if (form) fits.push({ form, parts: Object.fromEntries(path), next: at });
    for (const { part, tree } of branches) {
      const found = read(part, at);
      if (!found) continue;
      path.push([part, found.value]);
      walk(tree, found.next);
      path.pop();
    }
  };
  walk(root, start);
  return fits.sort((a, b) => b.next - a.next);
}
