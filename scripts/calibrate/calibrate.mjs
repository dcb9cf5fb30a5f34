// Fits the weights that turn evidence into a classifier's value, and writes src/learn/meaning/calibration.ts.
// Usage: node scripts/calibrate/calibrate.mjs <data folder> <model folder>
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { format, resolveConfig } from 'prettier';
import { readFolder } from '../../dist/plugins/semantic/folder.js';
import { openLocal } from '../../dist/plugins/semantic/local.js';
import { findRuntime } from '../../dist/plugins/semantic/runtime.js';
import { bareHost } from '../../dist/src/engine/host/contract.js';
import { bayesWeights } from '../../dist/src/learn/bayes.js';
import { learnEncoded } from '../../dist/src/learn/meaning/by-encoder.js';
import { learnWithTable } from '../../dist/src/learn/meaning/by-table.js';
import { inOrder } from '../../dist/src/learn/lesson.js';
import { meaningReader } from '../../dist/src/learn/reader.js';
import { drawBots } from './bots.mjs';
import { logOddsOf, regress } from './regression.mjs';

/** How much each kind of message counts: the bot's own, unrelated ones, those in an example's frame, those of its trade, and stray words. */
const KINDS = { own: 1, far: 0.6, frame: 0.4, near: 0.2, short: 0.25 };

/** Taken off the fitted weights. A price list in answer to "how much is a train" does more harm than its rarity suggests. */
const CAUTION = { offSubject: 1.5 };

const [data, model] = process.argv.slice(2);
const bots = [...drawBots(data)];
const host = bareHost('en');
const reader = meaningReader('en');
const bayes = { version: '', train: (set) => ({ weights: bayesWeights(set) }) };
const source = await openLocal(readFolder(model, {}), findRuntime('.'));
// Encoding is most of the work, so it is kept for the next run.
const kept = join(model, 'calibration.vectors');
const vectors = existsSync(kept) ? deserialize(readFileSync(kept)) : new Map();
async function encodeMessage(text) {
  if (!vectors.has(text)) vectors.set(text, (await source.encode([text]))[0]);
  return vectors.get(text);
}
const encoder = { id: '', encodeMessage, encodeExamples: (texts) => Promise.all(texts.map(encodeMessage)) };

async function gather(learn) {
  const cases = [];
  for (const { set, intents, messages } of bots) {
    const classifier = await learn(intents);
    const labels = intents.map(({ label }) => label).sort();
    const counts = {};
    for (const { kind } of messages) counts[kind] = (counts[kind] ?? 0) + 1;
    for (const { text, label, kind } of messages) {
      const heard = await classifier.hear(text);
      if (!heard) continue;
      const weight = (100 * KINDS[kind]) / Math.max(30, counts[kind]);
      const { evidence, winner } = heard;
      cases.push({
        set,
        kind,
        weight,
        evidence,
        facts: Object.values(evidence),
        right: Number(labels[winner] === label),
      });
    }
  }
  return cases;
}

/** The first weight is then moved, so that a value of 0.5 rejects this share of the unrelated messages. */
function fit(cases, rejected) {
  const names = Object.keys(cases[0].evidence);
  const weights = regress(cases).map((weight, at) => weight - (CAUTION[names[at]] ?? 0));
  const far = cases.filter(({ kind }) => kind === 'far').map((one) => logOddsOf(weights, one));
  return weights.with(0, weights[0] - far.sort((a, b) => a - b)[Math.floor(rejected * far.length)]);
}

async function calibrate(name, rejected, learn) {
  const cases = await gather(learn);
  console.log(`${name}, each set by weights fitted without it. Percent answered right, or rejected:`);
  const table = {};
  for (const left of new Set(cases.map(({ set }) => set))) {
    const weights = fit(
      cases.filter(({ set }) => set !== left),
      rejected,
    );
    const isGood = (one) =>
      one.kind === 'own' ? one.right && logOddsOf(weights, one) >= 0 : logOddsOf(weights, one) < 0;
    table[left] = {};
    for (const kind of Object.keys(KINDS)) {
      const own = cases.filter((one) => one.set === left && one.kind === kind);
      table[left][kind] = Math.round((100 * own.filter(isGood).length) / own.length);
    }
  }
  console.table(table);
  const weights = fit(cases, rejected);
  return JSON.stringify(
    Object.fromEntries(Object.keys(cases[0].evidence).map((key, at) => [key, Number(weights[at].toFixed(2))])),
  );
}

const text = `// Written by scripts/calibrate/calibrate.mjs. Each number is the log odds that a unit of that evidence adds.
import type { Evidence, SubjectEvidence } from './judge.js';

export const TABLE_WEIGHTS: SubjectEvidence = ${await calibrate('The table', 0.95, (intents) => learnWithTable(intents, host, bayes, reader))};

export const ENCODER_WEIGHTS: Evidence = ${await calibrate('The encoder', 0.96, (intents) => learnEncoded(inOrder(intents), host, encoder, undefined))};

export const ENCODER_AND_TABLE_WEIGHTS: SubjectEvidence = ${await calibrate('Both', 0.96, (intents) => learnEncoded(inOrder(intents), host, encoder, reader))};
`;
await source.close();
writeFileSync(kept, serialize(vectors));
const filepath = new URL('../../src/learn/meaning/calibration.ts', import.meta.url).pathname;
writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
