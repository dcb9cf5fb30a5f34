// Trains and times one contender in a process of its own, so that none runs code that another has warmed.
import { readFileSync } from 'node:fs';
import { nlpjs, repartee } from '../contenders.mjs';
import { perMessage, timed } from './measure.mjs';

const { name, rows, messages } = JSON.parse(readFileSync(0, 'utf8'));
const train = name === 'NLP.js' ? nlpjs : repartee(name === 'default' ? undefined : { use: name });
const { result, milliseconds } = await timed(() => train(rows));
const { cold, warm } = await perMessage(result.answer, messages, 7);
console.log(JSON.stringify({ milliseconds, cold, warm }));
