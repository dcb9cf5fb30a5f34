import type { Part } from '../part.js';

/** The files of a Rasa project. Any of them may hold any section, so all are read alike. */
export class Project {
  constructor(readonly files: readonly Part[]) {}

  /** The items of a section that is a list, or the section itself where it is a map, from every file. */
  all(key: string): Part[] {
    return this.files.flatMap((file) => file.to(key).items);
  }

  /** The entries of sections that are maps, or lists of bare names. The first of a name wins. */
  named(...keys: string[]): Map<string, Part> {
    const found = new Map<string, Part>();
    for (const at of keys.flatMap((key) => this.all(key))) {
      for (const name of at.text ? [at.text] : at.keys) if (!found.has(name)) found.set(name, at.to(name));
    }
    return found;
  }
}
