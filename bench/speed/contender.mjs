// Trains and times one contender in a process of its own, so that none runs code that another has warmed. It makes its
// first pass at once, and one more each time it is asked.
import { once } from 'node:events';
import { nlpjs, repartee } from '../contenders.mjs';
import { perMessage, timed } from './measure.mjs';

const [{ name, rows, messages }] = await once(process, 'message');
const train = name === 'NLP.js' ? nlpjs : repartee(name === 'default' ? undefined : { use: name });
const { result, milliseconds } = await timed(() => train(rows));
const pass = async () => (await perMessage(result.answer, messages, 0)).cold;
process.on('message', async () => process.send(await pass()));
process.send({ milliseconds, cold: await pass() });
