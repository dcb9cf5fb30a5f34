import type { Place, Problem } from '../errors.js';
import type { Source } from './files/source.js';

type Path = readonly PropertyKey[];

/** A value in a definition, which knows where it was written and collects the mistakes found in it. */
export class Cursor {
  readonly value: unknown;

  constructor(
    readonly source: Source,
    readonly problems: Problem[],
    readonly path: Path = [],
    value?: unknown,
  ) {
    this.value = path.length === 0 ? source.data : value;
  }

  to(...steps: Path): Cursor {
    let value = this.value;
    const path = [...this.path];
    for (const step of steps) {
      // One item alone stands for a list of one.
      if (step === 0 && !Array.isArray(value)) continue;
      value = typeof value === 'object' && value !== null ? (value as Record<PropertyKey, unknown>)[step] : undefined;
      path.push(step);
    }
    return new Cursor(this.source, this.problems, path, value);
  }

  get items(): Cursor[] {
    if (this.value === undefined || this.value === null) return [];
    return Array.isArray(this.value) ? Array.from(this.value, (_, index) => this.to(index)) : [this];
  }

  get entries(): [string, Cursor][] {
    return Object.keys(this.value ?? {}).map((key) => [key, this.to(key)]);
  }

  get place(): Place {
    return this.source.locate(this.path);
  }

  get keyPlace(): Place {
    return this.source.locate(this.path, 'key');
  }

  report(message: string, place = this.place): undefined {
    this.problems.push({ ...place, message });
  }
}

const inCode = new WeakSet<Source>();

/** A definition in code. Its places are paths such as `responses[2].say`. */
export function codeSource(data: unknown, name = ''): Source {
  const locate = (path: Path): Place => {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    return { file: (name + steps.join('')).replace(/^\./, '') || 'definition' };
  };
  const source = { file: name || 'definition', data, locate };
  inCode.add(source);
  return source;
}

export function isCode(source: Source): boolean {
  return inCode.has(source);
}
