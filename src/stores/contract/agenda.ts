import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Agenda } from '../../engine/session/store.js';
import { AWKWARD, type Check } from './run.js';

const NOW = 1_800_000_000_000;
const HEARING_TIME = 10_000;

/** Writes go to `one` and reads to `other`, which is another process's if the store is shared. */
function withLists(check: (one: Agenda, other: Agenda, list: string) => Promise<void>): Check {
  return async ({ store, another, key }) => {
    if (store.agenda) await check(store.agenda, (store.lock && (await another()).agenda) ?? store.agenda, key);
  };
}

async function entries(agenda: Agenda, list: string, most = 100): Promise<[string, number][]> {
  return (await agenda.first(list, most)).map(({ key, at }) => [key, at]);
}

/** Announces until it is heard, as a subscription may take a while to start. */
async function tell(agenda: Agenda, key: string, heard: Set<string | undefined>): Promise<void> {
  for (let waited = 0; !heard.has(key); waited += 25) {
    assert.ok(waited < HEARING_TIME, `The announcement of ${JSON.stringify(key)} was not heard.`);
    await agenda.announce(key);
    await sleep(25);
  }
}

export const agendaChecks: Record<string, Check> = {
  'agenda: add only brings a key forward, and move puts it anywhere': withLists(async (one, other, list) => {
    const steps = [
      ['add', NOW, NOW],
      ['add', NOW + 1, NOW],
      ['add', NOW - 1, NOW - 1],
      ['move', NOW + 2, NOW + 2],
      ['move', 0, 0],
      ['add', NOW, 0],
    ] as const;
    for (const [method, at, expected] of steps) {
      await one[method](list, 'a', at);
      assert.deepEqual(await entries(other, list), [['a', expected]]);
    }
    for (let time = 0; time < 2; time++) await one.move(list, 'a', undefined);
    assert.deepEqual(await entries(other, list), []);
  }),

  'agenda: gives the earliest first, and any key as it was given': withLists(async (one, other, list) => {
    const expected = AWKWARD.map((key, index): [string, number] => [key, 10 ** (index % 12) * 100 + index]);
    await Promise.all(expected.map(async ([key, at]) => await one.move(list, key, at)));
    expected.sort(([, a], [, b]) => a - b);
    assert.deepEqual(await entries(other, list), expected);
    assert.deepEqual(await entries(other, list, 3), expected.slice(0, 3));
    for (const key of AWKWARD) await one.move(list, key, undefined);
  }),

  'agenda: keeps different lists apart': withLists(async (one, other, list) => {
    for (const [index, end] of AWKWARD.entries()) await one.add(list + end, 'a', index);
    for (const [index, end] of AWKWARD.entries()) {
      assert.deepEqual(await entries(other, list + end), [['a', index]]);
      await one.move(list + end, 'a', undefined);
    }
  }),

  'agenda: others hear an announcement, until they stop': withLists(async (one, other, key) => {
    if (one === other) return;
    const [own, heard, stopped] = [new Set<string | undefined>(), new Set<string | undefined>(), new Set()];
    const stop = other.listen((each) => stopped.add(each));
    const stops = [one.listen((each) => own.add(each)), other.listen((each) => heard.add(each))];
    try {
      await tell(other, `${key}:ready`, own);
      stop();
      const awkward = key + AWKWARD.join('');
      await tell(one, awkward, heard);
      await tell(other, `${key}:done`, own);
      assert.ok(!own.has(awkward), 'A store heard its own announcement.');
      assert.ok(!stopped.has(awkward), 'A listener that had stopped heard an announcement.');
    } finally {
      for (const each of stops) each();
    }
  }),
};
