import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ReparteeError } from '../errors.js';
import { jsonSchema } from './json-schema.js';

const SCHEMA_COPY = 'repartee.schema.json';

const BOT = String.raw`# When a message is nearly understood, offer the titles of the best guesses as buttons.
clarify: true

responses:
  # The first response that matches wins. Commands are regexes: keep them in single quotes.
  - name: hello
    commands: ['\b(hello|hi)\b']
    say:
      text: 'Hello {{ client.name | default: "there" }}!'
      buttons: [Opening hours, Subscribe]

  # A phrase covers the whole message: (a|b), [optional], {wildcard}.
  - name: subscribe
    title: Subscribe
    phrases: ['[please] (subscribe|sign up) [me]']
    examples: [send me your newsletter, add me to the mailing list, i would like to subscribe]
    next: subscription

  # When no pattern matches, a classifier compares the message with the examples.
  - name: hours
    title: Opening hours
    examples: [opening hours, when do you open, what time do you close, are you open on sundays]
    anywhere: true
    say: We are open from nine to five, every day.

  - name: commandNotFound
    say: Sorry, I didn't get that. Ask for our hours, or subscribe.

chains:
  subscription:
    slots:
      email: { type: email, ask: What is your e-mail address?, invalid: That is not an address. }
    done:
      say: Thank you. We will write to {{ vars.email }}.
`;

const TEST = `bot: bot.yaml
tests:
  - name: greets and gives the hours
    steps:
      - { user: hi, text: Hello there! }
      - user: when are you open
        text: We are open from nine to five, every day.

  - name: takes a subscription
    steps:
      - { user: subscribe, chain: subscription }
      - { user: ada@example.com, text: Thank you. We will write to ada@example.com. }

  - name: says when it does not know
    steps:
      - { user: who won the cup, response: commandNotFound }
`;

/** The installed package's schema, which follows upgrades, if the folder can reach one. */
function installedSchema(folder: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    const file = join(at, 'node_modules/repartee/dist/schema.json');
    if (existsSync(file)) return relative(folder, file).replaceAll(sep, '/');
    if (at === dirname(at)) return undefined;
  }
}

/** Writes a starter bot and gives its files. If one is in the way, it writes none. */
export function init(folder: string): string[] {
  const schema = installedSchema(folder);
  const files = new Map([
    [join(folder, 'bot.yaml'), `# yaml-language-server: $schema=${schema ?? SCHEMA_COPY}\n${BOT}`],
    [join(folder, 'bot.test.yaml'), TEST],
  ]);
  const copy = join(folder, SCHEMA_COPY);
  if (!schema && !existsSync(copy)) files.set(copy, `${JSON.stringify(jsonSchema(), null, 2)}\n`);
  mkdirSync(folder, { recursive: true });
  const taken = [...files.keys()].filter((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (taken.length > 0) {
    throw new ReparteeError(
      'ERR_ARGUMENT',
      `${taken.join(' and ')} would be overwritten, so nothing was made. Name another folder.`,
    );
  }
  for (const [file, text] of files) writeFileSync(file, text, { flag: 'wx' });
  return [...files.keys()];
}

export function nextSteps(files: readonly string[]): string {
  const [bot, test] = files.map((file) => (/^[\w./\\-]+$/.test(file) ? file : JSON.stringify(file)));
  const commands = [`chat ${bot}`, `dev ${bot}`, `check ${bot}`, `test ${test}`];
  return [`Made ${files.join(', ')}. Try:`, ...commands.map((command) => `  npx repartee ${command}`)].join('\n');
}
