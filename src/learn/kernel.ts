// The two loops that are most of a turn's arithmetic. WebAssembly does several numbers at a time, and needs no warming.

/** Places and sizes are in bytes of `buffer`. */
export interface Kernel {
  readonly buffer: ArrayBuffer;
  /** Writes at `out` the product of the floats at 0 with each of `count` rows. `bytes` is a multiple of 16. */
  readonly multiply: (bytes: number, count: number, row: number, out: number) => void;
  /** Adds a row of floats, times `factor`, to the doubles at 0. `bytes` is a multiple of 16. */
  readonly add: (bytes: number, row: number, factor: number) => void;
}

/** The part of the global `WebAssembly` that is used, whose types come only with the DOM's. */
interface Wasm {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Omit<Kernel, 'buffer'> & { memory: Pick<Kernel, 'buffer'> } };
}

const PAGE = 65_536;

const get = (local: number): number[] => [0x20, local];
const set = (local: number): number[] => [0x21, local];
const constant = (small: number): number[] => [0x41, small & 0x7f];
const raise = (local: number, by: number[]): number[] => [...get(local), ...by, 0x6a, ...set(local)];
/** Runs the body, and again while it leaves a number that is not 0. */
const loop = (...body: number[][]): number[] => [0x03, 0x40, ...body.flat(), 0x0d, 0, 0x0b];
const vector = (...code: number[]): number[] => [0xfd, ...code];
const sized = (bytes: number[]): number[] => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes];
const named = (name: string): number[] => sized([...Buffer.from(name)]);
const [INT, DOUBLE, VECTOR] = [0x7f, 0x7c, 0x7b];
const [INT_ADD, INT_LESS, ADD, STORE, END] = [[0x6a], [0x49], [0x92], [0x38, 2, 0], [0x0b]];

// prettier-ignore
function multiplyCode(): number[] {
  const [BYTES, COUNT, ROW, OUT, AT, SUM] = [0, 1, 2, 3, 4, 5];
  const [LOAD, SPREAD, MULTIPLY_FOUR, ADD_FOUR] = [vector(0, 2, 0), vector(0x11), vector(0xe6, 1), vector(0xe4, 1)];
  const lane = (at: number): number[] => [...get(SUM), ...vector(0x1f, at)];
  return [[2, 1, INT, 1, VECTOR], loop(
    constant(0), SPREAD, set(SUM), constant(0), set(AT),
    loop(
      get(SUM), get(AT), LOAD, get(ROW), get(AT), INT_ADD, LOAD, MULTIPLY_FOUR, ADD_FOUR, set(SUM),
      raise(AT, constant(16)), get(AT), get(BYTES), INT_LESS,
    ),
    get(OUT), lane(0), lane(1), ADD, lane(2), ADD, lane(3), ADD, STORE,
    raise(OUT, constant(4)), raise(ROW, get(BYTES)), raise(COUNT, constant(-1)), get(COUNT),
  ), END].flat();
}

// prettier-ignore
function addCode(): number[] {
  const [BYTES, ROW, FACTOR, AT, FACTORS] = [0, 1, 2, 3, 4];
  const [SPREAD, WIDEN, MULTIPLY_TWO, ADD_TWO] = [vector(0x14), vector(0x5f), vector(0xf2, 1), vector(0xf0, 1)];
  const addTwo = (offset: number): number[] => [
    get(AT), get(AT), vector(0, 3, 2 * offset), // Load two sums
    get(ROW), vector(0x5d, 2, offset), WIDEN, get(FACTORS), MULTIPLY_TWO, ADD_TWO, // Load two floats, and add them
    vector(0x0b, 3, 2 * offset), // Store the sums
  ].flat();
  return [[2, 1, INT, 1, VECTOR], get(FACTOR), SPREAD, set(FACTORS), loop(
    addTwo(0), addTwo(8),
    raise(AT, constant(32)), raise(ROW, constant(16)), raise(BYTES, constant(-16)), get(BYTES),
  ), END].flat();
}

// prettier-ignore
const moduleCode = (pages: number): Uint8Array => Uint8Array.from([
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, ...sized([2, 0x60, 4, INT, INT, INT, INT, 0, 0x60, 3, INT, INT, DOUBLE, 0]), // The functions' types
  3, ...sized([2, 0, 1]), // The functions
  5, ...sized([1, 0, (pages & 0x7f) | 0x80, pages >> 7]), // One memory
  7, ...sized([3, ...named('multiply'), 0, 0, ...named('add'), 0, 1, ...named('memory'), 2, 0]), // Exports
  10, ...sized([2, ...sized(multiplyCode()), ...sized(addCode())]), // The functions' locals and bodies
]);

/** The same in JavaScript. */
export function plainKernel(size: number): Kernel {
  const buffer = new ArrayBuffer(size);
  const [floats, doubles] = [new Float32Array(buffer), new Float64Array(buffer)];
  return {
    buffer,
    multiply(bytes, count, row, out) {
      for (let done = 0, from = row / 4; done < count; done++) {
        let sum = 0;
        for (let at = 0; at < bytes / 4; at++) sum += floats[at]! * floats[from++]!;
        floats[out / 4 + done] = sum;
      }
    },
    add(bytes, row, factor) {
      for (let at = 0, from = row / 4; at < bytes / 4; at++) doubles[at]! += factor * floats[from++]!;
    },
  };
}

export function createKernel(size: number): Kernel {
  try {
    const { Instance, Module } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
    const { multiply, add, memory } = new Instance(new Module(moduleCode(Math.ceil(size / PAGE)))).exports;
    return { buffer: memory.buffer, multiply, add };
  } catch {
    // There is no WebAssembly, as with --jitless, or no SIMD, or no address space for its memory.
    return plainKernel(size);
  }
}
