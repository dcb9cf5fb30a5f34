// A vector's products with many rows, which is most of a turn's arithmetic. WebAssembly does four at a time.
import { dot } from './vectors.js';

type Kernel = (bytes: number, count: number, row: number, out: number) => void;

/** The part of the global `WebAssembly` that is used, whose types come only with the DOM's. */
interface Wasm {
  validate(code: Uint8Array): boolean;
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: { f: Kernel; m: { buffer: ArrayBuffer } } };
}

const PAGES = 16;
const ROOM = (PAGES * 65_536) / 4;

/** The kernel's arguments and locals. The vector lies at address 0. */
const [BYTES, COUNT, ROW, OUT, AT, SUM] = [0, 1, 2, 3, 4, 5];
const get = (local: number): number[] => [0x20, local];
const set = (local: number): number[] => [0x21, local];
const constant = (small: number): number[] => [0x41, small & 0x7f];
const raise = (local: number, by: number[]): number[] => [...get(local), ...by, 0x6a, ...set(local)];
/** Runs the body, and again while it leaves a number that is not 0. */
const loop = (...body: number[][]): number[] => [0x03, 0x40, ...body.flat(), 0x0d, 0, 0x0b];
const lane = (at: number): number[] => [...get(SUM), 0xfd, 0x1f, at];
const [INT_ADD, INT_LESS, ADD, STORE] = [[0x6a], [0x49], [0x92], [0x38, 2, 0]];
const [LOAD_FOUR, SPREAD, MULTIPLY_FOUR, ADD_FOUR] = [
  [0xfd, 0, 2, 0],
  [0xfd, 0x11],
  [0xfd, 0xe6, 1],
  [0xfd, 0xe4, 1],
];

// prettier-ignore
const BODY = loop(
  constant(0), SPREAD, set(SUM), constant(0), set(AT),
  loop(
    get(SUM), get(AT), LOAD_FOUR, get(ROW), get(AT), INT_ADD, LOAD_FOUR, MULTIPLY_FOUR, ADD_FOUR, set(SUM),
    raise(AT, constant(16)), get(AT), get(BYTES), INT_LESS,
  ),
  get(OUT), lane(0), lane(1), ADD, lane(2), ADD, lane(3), ADD, STORE,
  raise(OUT, constant(4)), raise(ROW, get(BYTES)), raise(COUNT, constant(-1)), get(COUNT),
);

const sized = (bytes: number[]): number[] => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes];
// prettier-ignore
const CODE = Uint8Array.from([
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, ...sized([1, 0x60, 4, 0x7f, 0x7f, 0x7f, 0x7f, 0]), // One type: four integers in, nothing out
  3, ...sized([1, 0]), // One function
  5, ...sized([1, 0, PAGES]), // One memory
  7, ...sized([2, 1, 0x66, 0, 0, 1, 0x6d, 2, 0]), // Exported as f and m
  10, ...sized([1, ...sized([2, 1, 0x7f, 1, 0x7b, ...BODY, 0x0b])]), // Its two locals, and its body
]);

const wasm = (globalThis as { WebAssembly?: Wasm }).WebAssembly;
const kernel = wasm?.validate(CODE) ? new wasm.Instance(new wasm.Module(CODE)).exports : undefined;
const memory = kernel && new Float32Array(kernel.m.buffer);

/** The vector's product with each row. The next call may overwrite the result. */
export function productsOf(vector: Float32Array, rows: Float32Array): Float32Array {
  const size = vector.length;
  const count = rows.length / size;
  const out = size + rows.length;
  if (!kernel || !memory || count === 0 || size % 4 !== 0 || out + count > ROOM) {
    return new Float32Array(count).map((_, row) => dot(vector, rows, row * size));
  }
  memory.set(vector);
  memory.set(rows, size);
  kernel.f(4 * size, count, 4 * size, 4 * out);
  return memory.subarray(out, out + count);
}

/** The greatest of those products, or 0. */
export function nearest(vector: Float32Array, rows: Float32Array): number {
  const products = productsOf(vector, rows);
  let best = 0;
  for (let row = 0; row < products.length; row++) best = Math.max(best, products[row]!);
  return best;
}
