import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ReparteeError } from '../errors.js';
import { jsonSchema } from './json-schema.js';

const SCHEMA_COPY = 'repartee.schema.json';

const BOT = `# When a message is nearly understood, offer the titles of the best guesses as buttons.
clarify: true

responses:
  # A phrase must match the whole message. (a|b) is a choice, and [a] may be left out.
  - name: hello
    phrases: ['(hello|hi|hiya|hey) [there]', 'good (morning|afternoon|evening)']
    say:
      text: 'Hello {{ client.name | default: "there" }}!'
      buttons: [Opening hours, Subscribe]

  # From examples, the bot learns to answer other wordings too.
  - name: hours
    title: Opening hours
    examples:
      - opening hours
      - when do you open
      - what time do you close
      - are you open on sundays
      - how late are you open today
      - are you closed at the weekend
    anywhere: true # also heard in the middle of a form
    say: We are open from nine to five, every day.

  - name: subscribe
    title: Subscribe
    examples: [subscribe, sign me up, send me your newsletter, add me to the mailing list]
    next: subscription # starts the form below

  - name: cancel
    phrases:
      - '[no|oh|ok|sorry] [actually] [please|just|i want to] (cancel|stop|quit) [it|that|this] [please|pls]'
      - '[no|oh|ok|sorry] [actually] (never mind|nevermind|nvm|forget it) [that|please|thanks]'
    anywhere: true
    say: All right.
    next: end # leaves any form

  - name: thanks
    phrases: ['[ok|great] (thanks|thank you|thx|ty|cheers) [a lot|very much] [bye]']
    say: You're welcome.

  - name: goodbye
    phrases: ['[ok] (bye|goodbye|see you)']
    say: Goodbye!

  # The answer when nothing else fits. Its examples are messages that the others must not take.
  - name: commandNotFound
    examples:
      - unsubscribe
    say: Sorry, I didn't get that.

# A chain is a conversation of several turns. One with slots is a form: it asks for each slot.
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

  - name: lets the user leave the form
    steps:
      - { user: sign me up, chain: subscription }
      - { user: actually never mind, text: All right. }
      - { user: thanks, text: You're welcome. }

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
