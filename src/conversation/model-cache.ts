import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ModelCache } from '../engine/host/classifier-host.js';
import { readModel, writeModel } from './model-file.js';

const digest = (data: string): Buffer => createHash('sha256').update(data).digest();

export function cachePath(folder: string, bot: string, slot: string): string {
  return join(folder, digest(`${bot}\n${slot}`).toString('hex', 0, 12));
}

/** Keeps trained models in `folder`. Any failure only means training again, so none is an error. */
export function modelCache(folder: string, bot: string): ModelCache {
  return <Value>(slot: string, inputs: unknown, train: () => Value): Value => {
    const file = `${cachePath(folder, bot, slot)}.model`;
    // Word splitting and case folding come from ICU, so its version is an input too.
    const trainedOn = digest(JSON.stringify([process.versions.icu, inputs]));
    const kept = readModel(file, trainedOn);
    if (kept) return kept.model as Value;
    const model = train();
    write(folder, file, trainedOn, model);
    return model;
  };
}

function write(folder: string, file: string, trainedOn: Buffer, model: unknown): void {
  // Renaming is atomic, so another process sees the old file or the new one, and never half.
  const draft = `${file}.${randomUUID()}`;
  try {
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
    writeModel(draft, trainedOn, model);
    renameSync(draft, file);
  } catch {
    try {
      rmSync(draft, { force: true });
    } catch {
      // A disk that refused the write may refuse this too.
    }
  }
}
