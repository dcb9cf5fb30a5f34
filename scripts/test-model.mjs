// Puts the encoder that tests and benchmarks use, all-MiniLM-L6-v2 with 8-bit weights, in an ignored folder, and prints
// that folder's path. It is the export that the docs name, from Hugging Face, pinned by hash.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.resolve(import.meta.dirname, '../.repartee/test-model');
const HUB = process.env.HF_ENDPOINT || 'https://huggingface.co';
const SOURCE = `${HUB}/Xenova/all-MiniLM-L6-v2/resolve/751bff37182d3f1213fa05d7196b954e230abad9`;
const DIGESTS = {
  'onnx/model_quantized.onnx': 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
  'tokenizer.json': 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
  'tokenizer_config.json': '9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3',
};

const isWhole = (name, bytes) => createHash('sha256').update(bytes).digest('hex') === DIGESTS[name];
const placeOf = (name) => path.join(FOLDER, name);

async function download(name) {
  const response = await fetch(`${SOURCE}/${name}`);
  if (!response.ok) throw new Error(`The hub answered ${response.status} for ${name}.`);
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!isWhole(name, bytes)) throw new Error(`${name} is not the pinned file.`);
  return [name, bytes];
}

const missing = Object.keys(DIGESTS).filter(
  (name) => !existsSync(placeOf(name)) || !isWhole(name, readFileSync(placeOf(name))),
);
try {
  for (const [name, bytes] of await Promise.all(missing.map(download))) {
    mkdirSync(path.dirname(placeOf(name)), { recursive: true });
    writeFileSync(placeOf(name), bytes);
  }
  console.log(FOLDER);
} catch (error) {
  console.error(`Could not get the test model from ${HUB}. ${error.cause?.message ?? error.message}`);
  process.exitCode = 1;
}
