// What the phrases are compared with. Each is installed on first use, into a folder that git ignores.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './measure.mjs';

export const RELEASE = '7cefe09';
export const HASSIL = '3.12.1';

const here = fileURLToPath(new URL('.', import.meta.url));
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, stdio: ['ignore', 2, 2] });

/** The folder of a peer. One whose installation did not finish is made again. */
function installed(name, install) {
  const folder = join(here, '../.repartee', name);
  const mark = join(folder, '.installed');
  if (existsSync(mark)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  install(folder);
  writeFileSync(mark, '');
  return folder;
}

function buildRelease(folder) {
  run(join(here, '../..'), 'git', 'archive', '--output', join(folder, 'source.tar'), RELEASE);
  run(folder, 'tar', '-xf', 'source.tar');
  run(folder, 'npm', 'ci', '--ignore-scripts', '--no-audit', '--no-fund');
  run(folder, 'npm', 'run', '-s', 'build');
}

/** The release's exports. REPARTEE_RELEASE names a folder where it is built already. */
export function released() {
  const folder = process.env.REPARTEE_RELEASE ?? installed(RELEASE, buildRelease);
  return createRequire(import.meta.url)(resolve(folder, 'dist/src/index.js'));
}

/** hassil needs a range for each number. A temperature may be a room's, or a lamp's in kelvin. */
const rangeOf = (slot) =>
  slot === 'temperature' ? { from: 0, to: 10_000, words: false, fractions: 'halves' } : { from: 0, to: 100 };

/** The same bot in hassil's syntax, which differs in its slots: `{list:slot}` for `{slot:type}`. */
function toHassil({ rules, entities, responses }) {
  const lists = {};
  for (const [name, values] of Object.entries(entities)) {
    const synonyms = Array.isArray(values) ? values.map((value) => [value, []]) : Object.entries(values);
    lists[name] = { values: synonyms.flatMap(([out, others]) => [out, ...others].map((text) => ({ in: text, out }))) };
  }
  const convert = (phrase) =>
    phrase.replace(/\{(\w+)(?::(\w+))?\}/g, (_, slot, type = 'text') => {
      const list = type in entities ? type : `${slot}_${type}`;
      lists[list] ??= type === 'number' ? { range: rangeOf(slot) } : { wildcard: true };
      return `{${list}:${slot}}`;
    });
  return {
    language: 'en',
    intents: Object.fromEntries(
      responses.map(({ name, phrases }) => [name, { data: [{ sentences: phrases.map(convert) }] }]),
    ),
    expansion_rules: Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, convert(rule)])),
    lists,
  };
}

/** As `perMessage`, for hassil's `recognize`, which like Repartee stops at the first template that fits. */
export function hassil(bot, messages, passes) {
  const folder = installed(`hassil-${HASSIL}`, (venv) => {
    run(venv, 'python3', '-m', 'venv', '.');
    run(venv, join(venv, 'bin/pip'), 'install', '--quiet', `hassil==${HASSIL}`);
  });
  const input = JSON.stringify({ intents: toHassil(bot), messages, passes: passes + 1 });
  const { answers, times } = JSON.parse(
    execFileSync(join(folder, 'bin/python'), [join(here, 'hassil_peer.py')], { input }),
  );
  return { answers: answers.map((response) => ({ response })), cold: times[0], warm: median(times.slice(1)) };
}
