// Prints one measurement as JSON. Arguments: the data folder, a contender, and the test as JSON.
import { nlpjs, repartee } from '../contenders.mjs';
import { openData } from '../data.mjs';
import * as tests from './intents.mjs';

const [contender, [test, ...args]] = process.argv.slice(3).map((text) => JSON.parse(text));
const train = contender === 'nlpjs' ? nlpjs : repartee(contender ?? undefined);
console.log(JSON.stringify(await tests[test](train, openData('bench:accuracy', []), ...args)));
