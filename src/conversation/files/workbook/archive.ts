import AdmZip from 'adm-zip';
import { Parser } from 'htmlparser2';
import { MAX_UNPACKED_BYTES, MEGABYTE } from '../limits.js';

/** A workbook that is sound, but over a limit. */
export class TooLarge extends Error {}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements go by their names without a prefix. `text` is what stands since the last element opened. */
export interface Visitor {
  readonly open?: (name: string, attributes: Attributes) => void;
  readonly close?: (name: string, text: string) => void;
}

const MAX_DEPTH = 50;
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML files in a workbook's zip archive. */
export class Archive {
  readonly #entries: Map<string, AdmZip.IZipEntry>;
  #unpacked = 0;

  constructor(bytes: Buffer) {
    const entries = new AdmZip(bytes).getEntries();
    this.#entries = new Map(entries.map((entry) => [entry.entryName.replaceAll('\\', '/').toLowerCase(), entry]));
  }

  find(pattern: RegExp): string | undefined {
    return [...this.#entries.keys()].find((name) => pattern.test(name));
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  visit(path: string, { open, close }: Visitor): void {
    let text = '';
    let depth = 0;
    const handlers = {
      onopentag(name: string, attributes: Attributes) {
        if (++depth > MAX_DEPTH) throw new Error(`${path} is nested too deep`);
        text = '';
        open?.(local(name), attributes);
      },
      ontext: (piece: string) => void (text += piece),
      onclosetag(name: string) {
        depth--;
        close?.(local(name), text);
      },
    };
    new Parser(handlers, { xmlMode: true }).end(this.#read(path));
  }

  /** The library unpacks no more than the size that an entry declares. */
  #read(path: string): string {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry?.header.size) throw new Error(`${path} is missing`);
    this.#unpacked += entry.header.size;
    if (this.#unpacked > MAX_UNPACKED_BYTES) {
      throw new TooLarge(`it unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`);
    }
    return entry.getData().toString();
  }
}
