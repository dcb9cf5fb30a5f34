import { createHmac } from 'node:crypto';
import { App, HTTPReceiver, LogLevel } from '@slack/bolt';
import { slack } from 'repartee/slack';
import { onTestFinished } from 'vitest';
import { echoBot, mockApi } from './platforms.mjs';

const signingSecret = 'test';
let ids = 0;

const isBad = (text, limit) =>
  !text || text.length > limit || !text.isWellFormed() || /[<>]|&(?!amp;|lt;|gt;)/.test(text);

function isBadBlock({ type, text, elements, alt_text }) {
  if (type === 'image') return !alt_text || alt_text.length > 2000;
  if (type === 'rich_text') return elements.some((part) => !part.elements.length || part.elements.some((e) => !e.text));
  if (type === 'section') return text.type !== 'plain_text' || isBad(text.text, 3000);
  const unique = new Set(elements.map((button) => button.action_id)).size === elements.length;
  const badButton = (button) => isBad(button.text.text, 75) || button.value?.length > 2000;
  return !unique || elements.length > 25 || elements.some(badButton);
}

async function answer(api, method, form) {
  const body = Object.fromEntries(new URLSearchParams(form));
  if (method === api.limited) return { ok: false, error_code: 429, headers: { 'retry-after': '3600' } };
  const refused = await api.refuse(method, body);
  if (refused) return { ok: false, error: refused === true ? 'refused' : refused };
  if (method === 'auth.test') return { ok: true, team_id: api.team, user_id: 'UBOT', bot_id: 'BBOT' };
  if (method === 'users.info') return { ok: true, user: { name: 'ada', real_name: 'Ada', locale: 'en-GB' } };
  const blocks = JSON.parse(body.blocks ?? '[]');
  if (isBad(body.text, 4000) || body.mrkdwn !== 'false') return { ok: false, error: 'bad_text' };
  if (blocks.length > 50 || blocks.some(isBadBlock)) return { ok: false, error: 'invalid_blocks' };
  api.sent.push({ ...body, blocks });
  return { ok: true };
}

function postSigned(port, payload) {
  const json = JSON.stringify(payload);
  const isEvent = payload.type === 'event_callback';
  const body = isEvent ? json : new URLSearchParams({ payload: json }).toString();
  const time = Math.floor(Date.now() / 1000);
  const headers = {
    'content-type': isEvent ? 'application/json' : 'application/x-www-form-urlencoded',
    'x-slack-request-timestamp': time,
    'x-slack-signature': `v0=${createHmac('sha256', signingSecret).update(`v0:${time}:${body}`).digest('hex')}`,
  };
  return fetch(`http://127.0.0.1:${port}/slack/events`, { method: 'POST', headers, body });
}

/** Bolt with the middleware, behind its HTTP receiver and talking to a mock Web API. */
export async function onSlack({ options, id = 'T1', withApi, refuse = () => false, ...settings } = {}) {
  const api = { sent: [], refuse, team: id };
  const slackApiUrl = `${await mockApi((method, form) => answer(api, method, form))}/api/`;
  const { bot, turns, warnings } = echoBot(settings);
  // With this setting the HTTP answer waits for the middleware, so a test need not poll.
  const receiver = new HTTPReceiver({ signingSecret, processBeforeResponse: true, logLevel: LogLevel.ERROR });
  const app = new App({
    token: 'xoxb-test',
    botId: 'BBOT',
    botUserId: 'UBOT',
    tokenVerificationEnabled: false,
    receiver,
    ignoreSelf: false,
    clientOptions: { slackApiUrl },
  });
  const [passed, errors] = [[], []];
  app.use(slack(bot, { ...options, api: withApi && app.client }));
  app.use(async ({ body, ack }) => {
    passed.push(body);
    await ack?.();
  });
  app.error(async (error) => void errors.push(error.original ?? error));
  const server = await app.start({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => server.close().closeAllConnections());
  const take = async (payload) => (await postSigned(server.address().port, payload)).status;
  return { bot, warnings, api, turns, passed, errors, take, texts: () => api.sent.map(({ text }) => text) };
}

export function event(text, more, team = 'T1') {
  const said = { type: 'message', channel: 'D1', channel_type: 'im', user: 'U1', ts: `1.${++ids}`, text, ...more };
  return { type: 'event_callback', team_id: team, event_id: `Ev${ids}`, event: said };
}

export function press({ channel, blocks, thread_ts }, index, more) {
  return {
    type: 'block_actions',
    team: { id: 'T1' },
    user: { id: 'U1', team_id: 'T1' },
    channel: { id: channel },
    message: { type: 'message', ts: '2.1', blocks, thread_ts, ...more },
    actions: [{ ...blocks.at(-1).elements[index], action_ts: `3.${++ids}` }],
  };
}
