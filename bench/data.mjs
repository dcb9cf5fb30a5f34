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
