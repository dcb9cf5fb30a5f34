import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { createBot } from 'repartee';
import { sqliteStore } from 'repartee/stores';
import { expect, onTestFinished, test } from 'vitest';
import { said } from '../support/bots.mjs';
import { tempFolder } from '../support/files.mjs';

const newFile = () => path.join(tempFolder(), 'sessions.db');
const responses = [{ name: 'add', commands: '^add', set: { n: '{{ vars.n | plus: 1 }}' }, say: '{{ vars.n }}' }];

function closed(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

function execute(file, sql) {
  const database = new Database(file);
  database.exec(sql);
  database.close();
}

test('the file is private, and whole once closed', async () => {
  const [file, copy] = [newFile(), newFile()];
  const store = sqliteStore(file);
  await (await store.lock('a')).commit('[1]', 60_000);
  await store.close();
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
  copyFileSync(file, copy);
  expect(closed(sqliteStore(copy)).get('a')).toBe('[1]');
});

test.each([
  ['text', (file) => writeFileSync(file, 'not a database\n'.repeat(99)), 'not a database'],
  ['one byte', (file) => writeFileSync(file, 'x'), 'not a Repartee'],
  ["another program's database", (file) => execute(file, 'CREATE TABLE sessions (id)'), 'not a Repartee'],
  [
    'a newer layout',
    (file) => execute(file, `PRAGMA application_id = ${0x52505254}; PRAGMA user_version = 2`),
    'has layout 2',
  ],
  [
    'a store that was cut short',
    async (file) => {
      const whole = newFile();
      await sqliteStore(whole).close();
      writeFileSync(file, readFileSync(whole).subarray(0, 300));
    },
    'Restore it',
  ],
])('%s is refused by name and left alone', async (_, make, reason) => {
  const file = newFile();
  await make(file);
  const before = readFileSync(file);
  expect(() => sqliteStore(file)).toThrow(file);
  expect(() => sqliteStore(file)).toThrow(reason);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a folder is refused', () => {
  expect(() => sqliteStore(tempFolder())).toThrow('is not a file');
});

test('while another program has the file, turns wait without blocking, then fail, then recover', async () => {
  const file = newFile();
  const bot = closed(createBot({ responses, store: sqliteStore(file) }));
  const other = closed(new Database(file));
  other.exec('BEGIN IMMEDIATE');
  const waiting = bot.listen('add');
  await sleep(30);
  other.exec('COMMIT');
  expect(said(await waiting)).toBe('1');
  other.exec('BEGIN IMMEDIATE');
  await expect(bot.listen('add')).rejects.toMatchObject({ code: 'ERR_STORE_BUSY' });
  other.exec('COMMIT');
  expect(said(await bot.listen('add'))).toBe('2');
  expect(other.prepare('SELECT record FROM sessions').get().record).toContain('"n":"2"');
});

test('a record of broken bytes is reported, and reset clears it', async () => {
  const file = newFile();
  const bot = closed(createBot({ responses, store: sqliteStore(file) }));
  await bot.listen('add', { userId: 'ann' });
  for (const bytes of ["x'22fffe'", "x''"]) {
    execute(file, `UPDATE sessions SET record = CAST(${bytes} AS TEXT)`);
    await expect(bot.listen('add', { userId: 'ann' })).rejects.toMatchObject({ code: 'ERR_SESSION_DAMAGED' });
  }
  await bot.reset({ userId: 'ann' });
  expect(said(await bot.listen('add', { userId: 'ann' }))).toBe('1');
});

test('expired rows are deleted, and live or locked ones stay', async () => {
  const file = newFile();
  const store = closed(sqliteStore(file));
  store.set('live', '{}', 600_000);
  await (await store.lock('blank')).release();
  const lease = await store.lock('held');
  for (let user = 0; user < 1200; user++) store.set(`user:${user}`, '{}', 0);
  const rows = closed(new Database(file)).prepare(
    'SELECT (SELECT count(*) FROM sessions) + (SELECT count(*) FROM locks) AS n',
  );
  await expect.poll(() => rows.get().n, { timeout: 20_000 }).toBe(2);
  await lease.commit('[1]', 60_000);
  expect(store.get('live')).toBe('{}');
});
