import { Bot } from 'grammy';
import { telegram } from 'repartee/telegram';
import { echoBot, mockApi } from './platforms.mjs';

export const me = { id: 99, is_bot: true, first_name: 'Pizza', username: 'PizzaBot' };
export const ada = { id: 1, is_bot: false, first_name: 'Ada', username: 'ada', language_code: 'en' };
export const group = { id: -5, type: 'supergroup' };
let ids = 0;

const isBadUrl = (url) => url !== undefined && !/^https?:\/\/[^/]+\./.test(url);

function isBadEntity(text, entity, entities) {
  const end = ({ offset, length }) => offset + length;
  const inOther = (other) =>
    other !== entity && other.type !== 'blockquote' && other.offset < end(entity) && entity.offset < end(other);
  if (entity.length < 1 || end(entity) > text.length || isBadUrl(entity.url)) return true;
  return ['code', 'pre'].includes(entity.type) && entities.some(inOther);
}

export function faultIn({ text, parse_mode, entities = [], reply_markup }) {
  const buttons = reply_markup?.inline_keyboard.flat() ?? [];
  if (!text.trim()) return 'message text is empty';
  if (text.length > 4096) return 'message is too long';
  if (!text.isWellFormed()) return 'text must be encoded in UTF-8';
  if (parse_mode) return 'the text would be parsed';
  if (buttons.length > 100) return 'reply markup is too long';
  if (buttons.some((button) => Buffer.byteLength(button.callback_data ?? '') > 64)) return 'BUTTON_DATA_INVALID';
  if (buttons.some(({ url }) => isBadUrl(url))) return 'BUTTON_URL_INVALID';
  if (entities.length > 100 || entities.some((entity) => isBadEntity(text, entity, entities))) return 'bad entities';
}

/** grammY with the middleware, talking to a mock Bot API. `api.refuse(method, body)` makes a call fail, with the code that it gives or 400. */
export async function onTelegram({ options, id = me.id, withApi, ...settings } = {}) {
  const api = { sent: [], acknowledged: [], refuse: () => false };
  const apiRoot = await mockApi(async (method, json) => {
    const body = JSON.parse(json);
    const refused = await api.refuse(method, body);
    const description = refused ? 'refused' : method === 'sendMessage' && faultIn(body);
    if (description) return { ok: false, error_code: typeof refused === 'number' ? refused : 400, description };
    (method.startsWith('send') ? api.sent : api.acknowledged).push(body);
    return { ok: true, result: true };
  });
  const { bot, turns, warnings } = echoBot(settings);
  const passed = [];
  const grammy = new Bot(`${id}:test`, { botInfo: { ...me, id }, client: { apiRoot } });
  grammy.use(telegram(bot, { ...options, api: withApi && grammy.api }));
  grammy.use((context) => passed.push(context.update));
  return {
    bot,
    warnings,
    api,
    turns,
    passed,
    texts: () => api.sent.map(({ text }) => text),
    take: (u) => grammy.handleUpdate(u),
  };
}

export function message(text, more) {
  const entities = [...(text ?? '').matchAll(/\/\w+(@\w+)?|@\w+/g)].map(({ 0: word, index: offset }) => ({
    type: word[0] === '/' ? 'bot_command' : 'mention',
    offset,
    length: word.length,
  }));
  const chat = { id: 1, type: 'private' };
  return { update_id: ++ids, message: { message_id: ids, date: 1, chat, from: ada, text, entities, ...more } };
}

export function press({ text, entities, reply_markup }, index, more) {
  const data = reply_markup.inline_keyboard.flat()[index].callback_data;
  const on = message(text, { from: me, entities, reply_markup, ...more }).message;
  return { update_id: ++ids, callback_query: { id: String(ids), from: ada, data, message: on } };
}
