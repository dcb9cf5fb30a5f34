import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { ModelCache } from '../engine/host/classifier-host.js';

/** A file is this mark, the digest of what was trained on, the digest of the model, and the model. */
const MARK = Buffer.from('repartee-model 1\n');
const DIGEST_BYTES = 32;

const digest = (data: string | Buffer): Buffer => createHash('sha256').update(data).digest();

export function cachePath(folder: string, bot: string, slot: string): string {
  return join(folder, digest(`${bot}\n${slot}`).toString('hex', 0, 12));
}

/** Keeps trained models in `folder`. Any failure only means training again, so none is an error. */
export function modelCache(folder: string, bot: string): ModelCache {
  return <Value>(slot: string, inputs: unknown, train: () => Value): Value => {
    const file = `${cachePath(folder, bot, slot)}.model`;
    // Word splitting and case folding come from ICU, so its version is an input too.
    const head = Buffer.concat([MARK, digest(JSON.stringify([process.versions.icu, inputs]))]);
    const kept = read(file, head);
    if (kept) return kept.model as Value;
    const model = train();
    write(folder, file, head, model);
    return model;
  };
}

function read(file: string, head: Buffer): { model: unknown } | undefined {
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(head.length + DIGEST_BYTES);
    if (!bytes.subarray(0, head.length).equals(head)) return undefined;
    if (!bytes.subarray(head.length, head.length + DIGEST_BYTES).equals(digest(body))) return undefined;
    return { model: deserialize(body) };
  } catch {
    return undefined;
  }
}

function write(folder: string, file: string, head: Buffer, model: unknown): void {
  // Renaming is atomic, so another process sees the old file or the new one, and never half.
  const draft = `${file}.${randomUUID()}`;
  try {
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
    const body = serialize(model);
    writeFileSync(draft, Buffer.concat([head, digest(body), body]));
    renameSync(draft, file);
  } catch {
    try {
      rmSync(draft, { force: true });
    } catch {
      // A disk that refused the write may refuse this too.
    }
  }
}
