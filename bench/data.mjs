import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

/** The label of a message that the bot should not answer. */
export const OFF_TOPIC = 'oos';

/** npm runs scripts in the package's folder, and says in INIT_CWD where the user was. */
export const dataFolder = () => resolve(process.env.INIT_CWD ?? '.', process.argv[2]);

/** Gives a reader of the folder named on the command line, or stops if one of `names` is not in it. */
export function openData(script, names) {
  if (!process.argv[2]) stop(`Name the data folder: npm run ${script} -- <data folder>`);
  const pathOf = (name) => join(dataFolder(), `${name}.csv`);
  const missing = names.find((name) => !existsSync(pathOf(name)));
  if (missing) stop(`There is no ${pathOf(missing)}. docs/accuracy.md says what the data folder holds.`);
  return (name) => readRows(pathOf(name));
}

export const readRows = (file) => parse(readFileSync(file), { columns: true, bom: true });

function stop(message) {
  console.error(message);
  process.exit(2);
}

export const inScope = (rows) => rows.filter(({ intent }) => intent !== OFF_TOPIC);
export const offTopic = (rows) => rows.filter(({ intent }) => intent === OFF_TOPIC);

/** The intents of seven bots of `size` intents each, spread over the sorted names. */
export function smallBots(rows, size) {
  const names = [...new Set(rows.map(({ intent }) => intent))].sort();
  return Array.from(
    { length: 7 },
    (_, bot) => new Set(Array.from({ length: size }, (_, at) => names[(21 * bot + 7 * at) % names.length])),
  );
}

/** A response for each intent. Its keywords, if wanted, are the words of the intent's name. */
export function responsesOf(rows, withKeywords = false) {
  const examples = new Map(rows.map(({ intent }) => [intent, []]));
  for (const { text, intent } of rows) examples.get(intent).push(text);
  const keywordsOf = (name) => (withKeywords ? name.split('_') : []);
  return Array.from(examples, ([name, texts]) => ({ name, examples: texts, keywords: keywordsOf(name), say: 'ok' }));
}

/** Copies of the rows, each with intents of its own. `change` tells a copy's texts from the others'. */
export const copiesOf = (rows, count, change) =>
  Array.from({ length: count }, (_, copy) =>
    rows.map(({ text, intent }) => ({ text: change(text, copy), intent: `${intent}_${copy}` })),
  ).flat();

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
export const csvOf = (rows) =>
  ['text,intent', ...rows.map(({ text, intent }) => `${quoted(text)},${intent}`)].join('\n');
