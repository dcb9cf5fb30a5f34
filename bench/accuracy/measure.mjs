// Prints one measurement as JSON. Arguments: the data folder, a contender, and the test as JSON.
import { nlpjs, repartee } from '../contenders.mjs';
import { openData } from '../data.mjs';
import * as intents from './intents.mjs';
import * as slots from './slots.mjs';

const [contender, [test, ...args]] = process.argv.slice(3).map((text) => JSON.parse(text));
const train = contender === 'nlpjs' ? nlpjs : repartee(contender ?? undefined);
console.log(JSON.stringify(await { ...intents, ...slots }[test](train, openData('bench:accuracy', []), ...args)));
