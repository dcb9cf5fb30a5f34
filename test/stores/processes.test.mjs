import { fork, spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/files.mjs';
import { newFile, shared } from './places.mjs';

async function worker(spec, options = {}) {
  const child = fork(path.join(root, 'test/stores/worker.mjs'), [spec, JSON.stringify(options)], { execArgv: [] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const events = new EventEmitter().setMaxListeners(0);
  child.on('message', ({ id, answer }) => events.emit(id, answer));
  await once(events, 'ready');
  let sent = 0;
  async function say(message, userId) {
    const id = String(sent++);
    child.send({ id, message, userId });
    return (await once(events, id))[0];
  }
  /** Starts a turn that keeps the lock until `finish()`. */
  async function hold(userId) {
    const answer = say('hold', userId);
    await once(events, 'holding');
    return { finish: () => (child.send({ message: 'resume' }), answer) };
  }
  return { say, hold, signal: (name) => child.kill(name) };
}

const two = (spec, options) => Promise.all([worker(spec, options), worker(spec, options)]);

describe.each(shared)('%s', (_, spec) => {
  test('200 increments at once through two processes read 200, and neither process starves', async () => {
    const both = await two(spec);
    await Promise.all(both.map((each) => each.say('read', 'many')));
    const counts = await Promise.all(
      both.map((each) => Promise.all(Array.from({ length: 100 }, () => each.say('add', 'many').then(Number)))),
    );
    expect(counts.flat().sort((a, b) => a - b)).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
    expect(await both[0].say('read', 'many')).toBe('200');
    for (const own of counts) expect(own[0]).toBeLessThan(100);
  });

  test('a killed holder keeps its saved turns and loses its lock', async () => {
    const [killed, other] = await two(spec, { lockLife: 500 });
    expect(await killed.say('add', 'killed')).toBe('1');
    await killed.hold('killed');
    killed.signal('SIGKILL');
    expect(await other.say('add', 'killed')).toBe('2');
  });

  test('a stalled holder is overtaken, writes nothing, and then works again', async () => {
    const [stalled, other] = await two(spec, { lockLife: 1000 });
    const turn = await stalled.hold('stalled');
    stalled.signal('SIGSTOP');
    expect([await other.say('add', 'stalled'), await other.say('add', 'stalled')]).toEqual(['1', '2']);
    stalled.signal('SIGCONT');
    expect(await turn.finish()).toBe('ERR_STORE_LOCK_LOST');
    expect(await stalled.say('add', 'stalled')).toBe('3');
  });

  test('a live holder keeps its lock for longer than lockLife', async () => {
    const [slow, other] = await two(spec, { lockLife: 1000 });
    const turn = await slow.hold('slow');
    const waiting = other.say('add', 'slow');
    expect(await other.say('add', 'someone else')).toBe('1');
    await sleep(2200);
    expect([await turn.finish(), await waiting]).toEqual(['1', '2']);
  });

  test('a store that is left open neither ends the process early nor keeps it alive', () => {
    const code = `const store = require('repartee/stores').openStore(process.argv[1]);
      (async () => { await store.set('left', '[1]', 9000); console.log((await store.lock('left')).record); })();`;
    const run = spawnSync(process.execPath, ['-e', code, spec], { cwd: root, encoding: 'utf8', timeout: 20_000 });
    expect(run).toMatchObject({ status: 0, stdout: '[1]\n', stderr: '' });
  });
});

test('several processes create one SQLite file at once', async () => {
  const spec = `sqlite:${path.join(newFile(), 'new/folder/sessions.db')}`;
  const workers = await Promise.all([1, 2, 3, 4].map(() => worker(spec)));
  expect((await Promise.all(workers.map((each) => each.say('add', 'ann')))).sort()).toEqual(['1', '2', '3', '4']);
});
