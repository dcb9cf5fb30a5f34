import path from 'node:path';
import { loadBot } from 'repartee';
import { tempFolder } from './files.mjs';

/** Loads a bot from YAML text. */
export function yamlBot(yaml, options) {
  return loadBot(path.join(tempFolder({ 'bot.yaml': yaml }), 'bot.yaml'), options);
}

/** The mistakes that loading reports, as `line:column message`. */
export async function mistakesIn(yaml) {
  const error = await yamlBot(yaml).then(
    () => new Error('The bot loaded.'),
    (thrown) => thrown,
  );
  if (error.code !== 'ERR_CONVERSATION') throw error;
  return error.problems.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

export const said = (turn) => turn.replies.map(({ text }) => text).join(' | ');

/** Sends the messages in order, and gives the text of each turn. */
export async function talk(bot, messages, client) {
  const texts = [];
  for (const message of messages) texts.push(said(await bot.listen(message, client)));
  return texts;
}

/** Collects the first argument of each `event`. */
export function heard(bot, event) {
  const seen = [];
  bot.on(event, (value) => seen.push(value));
  return seen;
}

/** A promise, and the function that fulfils it. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}
