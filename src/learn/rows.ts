// The kernel reads only its own memory, so the rows that turns use are kept there. All bots of a process share it.
import { BoundedMap } from '../bounded-map.js';
import { createKernel } from './kernel.js';

/** In bytes. The first part is for the sum or product being worked out. A page costs nothing until it is written. */
const WORK = 2 ** 21;
const SIZE = 2 ** 24;
const MOST_ROWS = 20_000;

const { buffer, add, multiply } = createKernel(SIZE);
const floats = new Float32Array(buffer);
const work = new Float32Array(buffer, 0, WORK / 4);
let free = WORK;
/** How often the memory has filled up, and all rows were dropped. */
let era = 0;

/** Where `addToSums` adds up. Any other use of this file overwrites it. */
export const sums = new Float64Array(buffer, 0, WORK / 8);

/** The kernel takes four numbers at a time. What it makes of those past a row's end is never read. */
const bytesOf = (length: number): number => ((length + 3) >> 2) << 4;

/** Where each row lies. No row lies at 0. */
interface Places<Key> {
  get(key: Key): number | undefined;
  set(key: Key, place: number): unknown;
  clear(): void;
}

/** Faster than a Map, for keys from 0 up to `count`. */
export class NumberedPlaces implements Places<number> {
  readonly #places: Int32Array;

  constructor(count: number) {
    this.#places = new Int32Array(count);
  }

  get(key: number): number | undefined {
    return this.#places[key];
  }

  set(key: number, place: number): void {
    this.#places[key] = place;
  }

  clear(): void {
    this.#places.fill(0);
  }
}

/** Rows of numbers by key. `make` is asked for one when it is first needed, and again if it has been dropped. */
export class Rows<Key> {
  readonly #places: Places<Key>;
  #era = era;

  constructor(
    private readonly make: (key: Key) => ArrayLike<number>,
    places: Places<Key> = new BoundedMap(MOST_ROWS),
  ) {
    this.#places = places;
  }

  /** Adds a row of this length, times `factor`, to `sums`. */
  addToSums(key: Key, length: number, factor: number): void {
    add(bytesOf(length), this.placeOf(key), factor);
  }

  placeOf(key: Key): number {
    return (this.#era === era && this.#places.get(key)) || this.#put(key);
  }

  #put(key: Key): number {
    const row = this.make(key);
    if (free + bytesOf(row.length) > SIZE) [free, era] = [WORK, era + 1];
    if (this.#era !== era) this.#places.clear();
    this.#era = era;
    const place = free;
    floats.set(row, place / 4);
    free += bytesOf(row.length);
    this.#places.set(key, place);
    return place;
  }
}

const matrices = new WeakMap<Float32Array, Rows<0>>();

/** The vector's product with each row, if the kernel can give it. `rows` must never change. */
export function fastProducts(vector: Float32Array, rows: Float32Array): Float32Array | undefined {
  const { length } = vector;
  const count = rows.length / length;
  if (count === 0 || length % 4 !== 0 || 4 * rows.length > (SIZE - WORK) / 2) return undefined;
  let kept = matrices.get(rows);
  if (!kept) matrices.set(rows, (kept = new Rows(() => rows)));
  work.set(vector);
  multiply(4 * length, count, kept.placeOf(0), 4 * length);
  return work.subarray(length, length + count);
}
