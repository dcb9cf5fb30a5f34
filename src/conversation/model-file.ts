// A saved model's file, as docs/saved-models.md describes it. Long arrays go to and from the disk as they are, as a
// copy of them would double the memory that a large bot needs.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { DefaultDeserializer, DefaultSerializer, deserialize } from 'node:v8';

// Node documents these two, but its types leave them out.
declare module 'v8' {
  interface DefaultSerializer {
    _writeHostObject(view: ArrayBufferView): void;
  }
  interface DefaultDeserializer {
    _readHostObject(): unknown;
  }
}

const markOf = (version: number): Buffer => Buffer.from(`repartee-model ${version}\n`);
const DIGEST_BYTES = 32;
const LENGTH_BYTES = 4;
const LONG_BYTES = 16_384;
const KINDS = [Int32Array, Float32Array];

function digestOf(parts: readonly Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

class Splitter extends DefaultSerializer {
  readonly parts: Uint8Array[] = [];

  override _writeHostObject(view: ArrayBufferView): void {
    const kind = view.byteLength < LONG_BYTES ? -1 : KINDS.findIndex((one) => view instanceof one);
    this.writeUint32(kind + 1);
    if (kind < 0) super._writeHostObject(view);
    else this.parts.push(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  }
}

class Joiner extends DefaultDeserializer {
  #next = 0;

  constructor(private readonly parts: readonly Uint8Array<ArrayBuffer>[]) {
    super(parts.at(-1)!);
  }

  override _readHostObject(): unknown {
    const Kind = KINDS[this.readUint32() - 1];
    return Kind ? new Kind(this.parts[this.#next++]!.buffer) : super._readHostObject();
  }
}

export function writeModel(file: string, trainedOn: Buffer, model: unknown): void {
  const splitter = new Splitter();
  splitter.writeHeader();
  splitter.writeValue(model);
  const parts = [...splitter.parts, splitter.releaseBuffer()];
  withFile(file, 'w', (handle) => {
    writeFileSync(handle, Buffer.concat([markOf(2), trainedOn, digestOf(parts)]));
    const length = Buffer.alloc(LENGTH_BYTES);
    for (const part of parts) {
      length.writeUInt32LE(part.length);
      writeFileSync(handle, length);
      writeFileSync(handle, part);
    }
  });
}

/** Gives nothing if the file is missing, is damaged or was trained on something else. */
export function readModel(file: string, trainedOn: Buffer): { model: unknown } | undefined {
  try {
    return withFile(file, 'r', (handle) => readOpenFile(handle, trainedOn));
  } catch {
    return undefined;
  }
}

function readOpenFile(handle: number, trainedOn: Buffer): { model: unknown } | undefined {
  let left = fstatSync(handle).size;
  function take(length: number): Buffer<ArrayBuffer> {
    if ((left -= length) < 0) throw new RangeError('The file is cut short.');
    const bytes = Buffer.alloc(length);
    readSync(handle, bytes);
    return bytes;
  }
  const mark = take(markOf(1).length);
  const isOnePart = mark.equals(markOf(1));
  if (!(isOnePart || mark.equals(markOf(2))) || !take(DIGEST_BYTES).equals(trainedOn)) return undefined;
  const digest = take(DIGEST_BYTES);
  const parts = [];
  while (left > 0) parts.push(take(isOnePart ? left : take(LENGTH_BYTES).readUInt32LE()));
  if (!digest.equals(digestOf(parts))) return undefined;
  if (isOnePart) return { model: deserialize(parts[0]!) };
  const joiner = new Joiner(parts);
  joiner.readHeader();
  return { model: joiner.readValue() };
}

function withFile<Result>(file: string, flags: string, use: (handle: number) => Result): Result {
  const handle = openSync(file, flags);
  try {
    return use(handle);
  } finally {
    closeSync(handle);
  }
}
