// Timers and pushes through real `repartee serve` processes that share a store.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { openStore } from 'repartee/stores';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';
import { startCli } from '../support/server.mjs';
import { shared } from './places.mjs';

const BELLS = ['a', 'b', 'c', 'd', 'e'];
const later = (bell) => ({ after: '10m', run: `ring-${bell}` });
const responses = [
  ...BELLS.flatMap((bell) => [
    { name: `set-${bell}`, commands: `^set ${bell}`, say: 'Set.', later: later(bell) },
    { name: `ring-${bell}`, action: 'ring', say: `${bell}{{ vars.rung }}` },
  ]),
  { name: 'fail', commands: '^fail', action: 'fail', later: later('a') },
  { name: 'count', commands: '^count', say: '{{ vars.rung | default: 0 }}' },
  { name: 'person', commands: '^person', say: 'One moment.', handOff: true },
];

// The clock is moved and the kill is counted, so that neither depends on how fast the machine is.
const actions = `
  const now = Date.now;
  Date.now = () => now() + Number(process.env.AHEAD ?? 0);
  let left = Number(process.env.DIE_AT);
  export default {
    ring({ vars }) {
      if (--left === 0) process.kill(process.pid, 'SIGKILL');
      vars.rung = (vars.rung ?? 0) + 1;
    },
    fail({ schedule }) {
      schedule('ring-b', { after: '10m' });
      throw new Error('failed');
    },
  };`;

const folder = tempFolder({ 'bot.yaml': JSON.stringify({ responses }), 'actions.mjs': actions });
const DUE = { AHEAD: String(11 * 60_000) };
const until = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });

function client({ url }) {
  const post = (route, body) =>
    fetch(url + route, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
  return {
    say: async (userId, message) => (await (await post('/messages', { userId, message })).json()).replies?.[0]?.text,
    push: async (userId, say) => expect((await post(`/users/${userId}/push`, { say })).ok).toBe(true),
    erase: async (userId) => (await fetch(`${url}/users/${userId}`, { method: 'DELETE' })).json(),
    /** Gives a list that grows by `{ id, text }`. */
    async stream(userId) {
      const request = get(`${url}/events?userId=${userId}`, { agent: false }).on('error', () => {});
      onTestFinished(() => void request.destroy());
      const [response] = await once(request, 'response');
      expect(response.statusCode).toBe(200);
      const events = [];
      let id;
      createInterface(response)
        .on('error', () => {})
        .on('line', (line) => {
          if (line.startsWith('id: ')) id = line.slice(4);
          if (line.startsWith('data: '))
            for (const { text } of JSON.parse(line.slice(6)).replies) events.push({ id, text });
        });
      return events;
    },
  };
}

const texts = (events) => events.map(({ text }) => text);

describe.each(shared)('%s', { timeout: 180_000 }, (kind, spec) => {
  function place(namespace) {
    const flags = ['--store', spec, '--namespace', namespace];
    const store = openStore(spec, { namespace });
    onTestFinished(() => store.close());
    const args = ['serve', 'bot.yaml', '-m', 'actions.mjs', '--port', '0', '--log-level', 'warn', ...flags];
    return {
      store,
      listed: async (list) => (await store.agenda.first(list, 1000)).map(({ key }) => key).sort(),
      forget: (userId) => runCli(['forget', 'bot.yaml', userId, ...flags], { cwd: folder }),
      async serve(env) {
        const server = await startCli(args, { cwd: folder, env });
        onTestFinished(() => server.stop('SIGKILL'));
        return { ...server, ...client(server) };
      },
    };
  }

  test('1,000 timers outlive a kill before they are due and one as they fire, and each fires once', async () => {
    const { serve, listed, store } = place('kill');
    const users = Array.from({ length: 1000 / BELLS.length }, (_, index) => `u${index}`);
    const first = await serve();
    for (const bell of BELLS) {
      expect(new Set(await Promise.all(users.map((user) => first.say(user, `set ${bell}`))))).toEqual(
        new Set(['Set.']),
      );
    }
    await first.stop('SIGKILL');
    expect(await listed('timers')).toHaveLength(users.length);

    // It may die before it has said that it listens.
    const second = await serve({ ...DUE, DIE_AT: '403' }).catch(() => undefined);
    if (second) await until(() => second.process.signalCode).toBe('SIGKILL');
    let saved = 0;
    for (const user of users) saved += JSON.parse(await store.get(`user:${user}`)).vars.rung ?? 0;
    expect(saved).toBeGreaterThan(0);
    expect(saved).toBeLessThan(403);

    const both = await Promise.all([serve(DUE), serve(DUE)]);
    const streams = await Promise.all(users.map((user, index) => both[index % 2].stream(user)));
    await until(() => listed('timers')).toEqual([]);
    // A last push shows that nothing more is on its way.
    await Promise.all(users.map((user) => both[0].push(user, 'end')));
    await until(() => streams.every((events) => events.at(-1)?.text === 'end')).toBe(true);
    for (const events of streams) {
      expect(texts(events)).toEqual(['a1', 'b2', 'c3', 'd4', 'e5', 'end']);
      expect(new Set(events.map(({ id }) => id)).size).toBe(events.length);
    }
    expect(new Set(await Promise.all(users.map((user) => both[1].say(user, 'count'))))).toEqual(new Set(['5']));
  });

  test('pushes in either process reach streams in both, in order', async () => {
    const { serve } = place('push');
    const both = await Promise.all([serve(), serve()]);
    await both[0].push('ann', 'waiting');
    const streams = await Promise.all(both.map((server) => server.stream('ann')));
    const sent = Array.from({ length: 60 }, (_, index) => `push ${index}`);
    for (const [index, text] of sent.entries()) await both[index % 3 ? 0 : 1].push('ann', text);
    for (const events of streams) await until(() => texts(events)).toEqual(['waiting', ...sent]);
    expect(streams[0]).toEqual(streams[1]);
  });

  test('a turn that fails sets no timer', async () => {
    const { serve, listed } = place('fail');
    const first = await serve();
    expect([await first.say('ann', 'fail'), await first.say('ann', 'set c')]).toEqual([undefined, 'Set.']);
    const other = await serve(DUE);
    await until(() => listed('timers')).toEqual([]);
    const events = await first.stream('ann');
    await other.push('ann', 'end');
    await until(() => texts(events)).toEqual(['c1', 'end']);
  });

  test('`forget` and DELETE erase timers, waiting replies and entries in the lists', async () => {
    const { serve, listed, forget, store } = place('erase');
    const [one, other] = await Promise.all([serve(), serve()]);
    const gone = ['gone-by-command', 'gone-by-route'];
    for (const user of [...gone, 'kept']) {
      await one.say(user, 'set a');
      await one.push(user, `for ${user}`);
    }
    for (const user of gone) await one.say(user, 'person');
    expect([(await listed('timers')).length, (await listed('inbox')).length]).toEqual([3, 2]);
    expect(forget(gone[0])).toMatchObject({ status: 0, stdout: expect.stringContaining('Erased') });
    expect(await other.erase(gone[1])).toMatchObject({ erased: true });
    expect([await listed('timers'), await listed('inbox')]).toEqual([['user:kept'], []]);
    await Promise.all([one.stop(), other.stop()]);

    const next = await serve(DUE);
    const kept = await next.stream('kept');
    await until(() => texts(kept)).toEqual(['for kept', 'a1']);
    await next.stop();
    for (const user of gone) expect(await store.get(`user:${user}`)).toBeUndefined();
    await store.close();
    if (kind !== 'SQLite') return;
    const home = path.dirname(spec.slice('sqlite:'.length));
    for (const file of readdirSync(home)) expect(readFileSync(path.join(home, file)).includes('gone-by')).toBe(false);
  });
});
