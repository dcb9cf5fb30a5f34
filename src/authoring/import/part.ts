import type { Source } from '../../conversation/files/source.js';
import type { Place } from '../../errors.js';
import { isRecord } from '../../record.js';

/** A value in another product's file. Asking for what is not there gives nothing, rather than an error. */
export class Part {
  constructor(
    private readonly source: Source,
    readonly value: unknown = source.data,
    private readonly path: readonly (string | number)[] = [],
  ) {}

  get place(): Place {
    return this.source.locate(this.path, 'key');
  }

  get text(): string {
    return typeof this.value === 'string' ? this.value.trim() : '';
  }

  get keys(): string[] {
    return isRecord(this.value) ? Object.keys(this.value) : [];
  }

  /** One item alone counts as a list. */
  get items(): Part[] {
    if (!Array.isArray(this.value)) return this.value === null ? [] : [this];
    return this.value.map((item: unknown, index) => new Part(this.source, item ?? null, [...this.path, index]));
  }

  has(key: string): boolean {
    return this.to(key).items.length > 0;
  }

  to(key: string): Part {
    const value = isRecord(this.value) && Object.hasOwn(this.value, key) ? this.value[key] : null;
    return new Part(this.source, value ?? null, [...this.path, key]);
  }
}
