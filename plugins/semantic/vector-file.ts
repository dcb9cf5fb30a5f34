import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

/** A file is this mark, the digest of the encoder's id, the digest of the rest, and a Map of texts to vectors. */
const MARK = Buffer.from('repartee-vectors 1\n');
const DIGEST_BYTES = 32;

export type Vectors = Map<string, Float32Array>;

const digest = (data: string | Buffer): Buffer => createHash('sha256').update(data).digest();
const headOf = (id: string, body: Buffer): Buffer => Buffer.concat([MARK, digest(id), digest(body)]);

/** Empty if the file is missing, damaged, or from another encoder or format. */
export async function readVectors(file: string, id: string): Promise<Vectors> {
  try {
    const bytes = await readFile(file);
    const body = bytes.subarray(MARK.length + 2 * DIGEST_BYTES);
    const head = headOf(id, body);
    if (bytes.subarray(0, head.length).equals(head)) return deserialize(body) as Vectors;
  } catch {
    // The examples are encoded again.
  }
  return new Map();
}

/** Another process sees the old file or the new one. A disk that refuses only means encoding again. */
export async function writeVectors(file: string, id: string, vectors: Vectors): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  try {
    if (await mkdir(dirname(file), { recursive: true })) await writeFile(join(dirname(file), '.gitignore'), '*\n');
    const body = serialize(vectors);
    await writeFile(draft, [headOf(id, body), body]);
    await rename(draft, file);
  } catch {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}
