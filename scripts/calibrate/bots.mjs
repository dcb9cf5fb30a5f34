// Bots of many sizes, drawn from training and validation splits, each with messages to answer and messages to reject.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { parse as parseYaml } from 'yaml';
import { meaningReader } from '../../dist/src/learn/reader.js';

const SIZES = [1, 2, 3, 5, 8, 12, 20, 20, 40, 150];
const EXAMPLES = [2, 3, 5, 6, 10, 30];
const MESSAGES = 120;

let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const shuffled = (list) =>
  list
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const unmarked = (text) => text.replace(/\[([^\]]*)\](?:\([^)]*\)|\{[^}]*\})/g, '$1');

/** For each data set, up to 40 texts of each intent; and texts that belong to none. */
function readSets(folder) {
  const csv = (name) => parse(readFileSync(join(folder, `${name}.csv`)), { columns: true, bom: true });
  const rasa = (file) =>
    parseYaml(readFileSync(join(folder, 'rasa', file), 'utf8')).nlu.flatMap(({ intent, examples }) =>
      intent && !/inform|out_of_scope|handoff|fallback/.test(intent)
        ? examples.match(/(?<=- ).+/g).map((text) => ({ text, intent }))
        : [],
    );
  const sets = {
    clinc150: [[...csv('clinc150/train-10'), ...csv('clinc150/valid')]],
    banking77: [[...csv('banking77/train-10'), ...csv('banking77/valid')]],
    sofmattress: [csv('sofmattress/train')],
    others: [csv('snips/train-70'), rasa('financial-demo/data/nlu/nlu.yml'), rasa('helpdesk-assistant/data/nlu.yml')],
  };
  const grouped = (rows) => {
    const texts = new Map(rows.map(({ intent }) => [intent, new Set()]));
    for (const { text, intent } of rows) texts.get(intent).add(unmarked(text));
    return [...texts]
      .filter(([label, own]) => label !== 'oos' && own.size >= 8)
      .map(([label, own]) => ({ label, texts: [...own].slice(0, 40) }));
  };
  const strays = sets.clinc150[0].filter(({ intent }) => intent === 'oos').map(({ text }) => text);
  return { sets: Object.entries(sets).map(([name, parts]) => [name, parts.map(grouped)]), strays };
}

/** Half of the bots get an intent's shortest texts as examples, as an author's are plainer than what users type. */
function split({ label, texts }, count, plain) {
  const order = plain ? texts.toSorted((a, b) => a.length - b.length) : shuffled(texts);
  const cut = Math.min(count, texts.length - 4);
  return { label, examples: order.slice(0, cut), keywords: [], messages: order.slice(cut) };
}

const reader = meaningReader('en');

/** An example's opening with a stray text's subject, as "how much is a train" is to "how much is a service". */
function sameFrame(example, stray) {
  const words = reader.words(example);
  const opening = words.slice(0, Math.max(0, words.findIndex(reader.isSubject)));
  const subject = reader
    .words(stray)
    .filter(reader.isSubject)
    .slice(random() < 0.5 ? -1 : -2);
  return opening.length < 3 ? [] : [[...opening, ...subject].join(' ')];
}

export function* drawBots(folder) {
  const { sets, strays } = readSets(folder);
  const textsOf = (intents) => intents.flatMap(({ texts }) => texts);
  for (const [set, parts] of sets) {
    const foreign = sets
      .filter(([name]) => name !== set && name !== 'others')
      .flatMap(([, [intents]]) => textsOf(intents));
    for (const size of SIZES) {
      for (const count of EXAMPLES) {
        for (const plain of [false, true]) {
          const all = shuffled(parts[Math.floor(random() * parts.length)]);
          const intents = all.slice(0, size).map((intent) => split(intent, count, plain));
          const some = (texts, kind, most) =>
            shuffled(texts)
              .slice(0, most)
              .map((text) => ({ text, kind }));
          const own = intents.flatMap(({ label, messages }) => messages.map((text) => ({ text, label, kind: 'own' })));
          const messages = [
            ...shuffled(own).slice(0, MESSAGES),
            ...some(strays, 'far', 40),
            // A large bot may well have an intent for another set's message.
            ...some(intents.length > 20 ? [] : foreign, 'far', 20),
            ...some(
              shuffled(intents.flatMap(({ examples }) => examples))
                .slice(0, 80)
                .flatMap((text) => sameFrame(text, strays[Math.floor(random() * strays.length)])),
              'frame',
              20,
            ),
            ...some(
              strays.flatMap((text) => reader.words(text).filter(reader.isSubject)),
              'short',
              20,
            ),
            ...some(textsOf(all.slice(size)), 'near', 40),
          ];
          yield { set, plain, count, intents, messages };
        }
      }
    }
  }
}
