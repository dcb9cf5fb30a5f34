import { LONGEST_ID } from '../../engine/request.js';
import { RASA_STATUS } from './rasa.js';

const text = { type: 'string' };
const record = { type: 'object' };
const textOrNull = { type: ['string', 'null'] };
const id = { type: ['string', 'integer'], minLength: 1, maxLength: LONGEST_ID };

const listOf = (items: object): object => ({ type: 'array', items });
const shape = (required: string[], properties: object): object => ({ type: 'object', required, properties });
const json = (schema: object): object => ({ 'application/json': { schema } });

const flag = { type: 'boolean' };
const number = { type: 'number' };
const parameter = (name: string, place: string, required = false): object => ({
  name,
  in: place,
  required,
  schema: text,
});

const button = { oneOf: [text, shape(['title'], { title: text, value: text, url: text })] };
const replyFields = { text, markdown: text, image: shape(['url'], { url: text, alt: text }), buttons: listOf(button) };
const said = [text, shape([], replyFields)];
const say = { oneOf: [...said, listOf({ oneOf: said })] };
const client = { ...record, description: 'A visitor may send timezone alone.', properties: { timezone: text } };
const caller = { userId: id, client, session: text };
const message = shape(['message'], { message: text, messageId: id, ...caller });
const turn = shape(['replies'], {
  replies: listOf(shape(['text'], replyFields)),
  session: text,
  response: text,
  path: listOf(text),
  via: text,
  classifier: textOrNull,
  confidence: number,
  captures: record,
  vars: record,
  sentences: listOf(record),
  chain: textOrNull,
  repeated: { const: true },
  handedOff: flag,
  secret: flag,
  later: listOf(shape(['id', 'run', 'at'], { id: text, run: text, at: text })),
});
const pushed = shape(['pushed'], { pushed: { const: true } });
const handedBack = shape(['handedBack'], { handedBack: flag });
const entry = shape(['key', 'since', 'waiting'], { key: text, since: number, waiting: flag });
const inbox = shape(['now', 'conversations'], { now: number, conversations: listOf(entry) });
const line = shape(['from', 'text', 'at'], { from: { enum: ['user', 'bot', 'staff'] }, text, at: number });
const conversation = shape(['handedOff', 'lines'], { handedOff: flag, lines: listOf(line) });
const erasure = shape(['erased', 'message'], { erased: flag, message: text });
const rasaMessage = shape(['message'], { message: text, sender: id, metadata: record });
const rasaButton = shape(['title'], { title: text, payload: text, type: text, url: text });
const rasaReply = shape(['recipient_id'], { recipient_id: text, text, image: text, buttons: listOf(rasaButton) });

const failures = {
  400: 'The body is malformed.',
  401: 'The token is needed, or is wrong.',
  403: 'The Host or the Origin is not allowed.',
  404: 'There is no such response.',
  413: 'The body or the message is too long.',
  415: 'The body is not JSON.',
  429: 'Too many messages, streams or waiting replies.',
  500: 'The turn failed, and saved nothing.',
  503: 'The store is down or busy, or there is no room for a stream.',
};
type Status = keyof typeof failures;

function operation(summary: string, content: object, statuses: Status[]): object {
  const error = json({ $ref: '#/components/schemas/Error' });
  const failed = statuses.map((status) => [status, { description: failures[status], content: error }] as const);
  return { summary, responses: { 200: { description: 'Success.', content }, ...Object.fromEntries(failed) } };
}

function post(summary: string, body: object, answer: object, more: Status[] = []): { post: object } {
  const described = operation(summary, json(answer), [400, 401, 403, 413, 415, 429, 500, 503, ...more]);
  return { post: { ...described, requestBody: { required: true, content: json(body) } } };
}

const user = { parameters: [parameter('id', 'path', true)] };
const toUser = (...described: Parameters<typeof post>): object => ({ post: { ...user, ...post(...described).post } });

const outreach = {
  '/events': {
    get: {
      ...operation(
        'Server-sent events for one user. Each has an id, and the data { replies, staff?, secret? }.',
        { 'text/event-stream': { schema: text } },
        [400, 401, 403, 429, 503],
      ),
      parameters: [
        ...['session', 'userId', 'lastEventId'].map((name) => parameter(name, 'query')),
        parameter('Last-Event-ID', 'header'),
      ],
    },
  },
  '/users/{id}/push': toUser('Send replies to a user.', shape(['say'], { say, client }), pushed),
  '/users/{id}/trigger': toUser(
    'Run a response, and push its replies.',
    shape(['response'], { response: text, client }),
    turn,
    [404],
  ),
  '/users/{id}/hand-back': toUser('Give a user back to the bot.', shape([], { client }), handedBack),
  '/inbox': {
    get: operation('The page for staff. With 401 it asks for the token.', { 'text/html': { schema: text } }, []),
  },
  '/inbox/conversations': { get: operation('The handed-off conversations, oldest first.', json(inbox), [401, 503]) },
  '/inbox/conversation': {
    get: {
      ...operation('The recent lines of a conversation.', json(conversation), [400, 401, 503]),
      parameters: [parameter('key', 'query', true)],
    },
  },
  '/inbox/answer': post('Answer a conversation.', shape(['key', 'say'], { key: text, say }), pushed),
  '/inbox/hand-back': post('Give a conversation back to the bot.', shape(['key'], { key: text }), handedBack),
};

export function describeApi(title: string): object {
  return {
    openapi: '3.1.0',
    info: { title, version: '1' },
    // Relative to this document, so it holds under any prefix.
    servers: [{ url: '.' }],
    security: [{}, { bearer: [] }, { query: [] }],
    paths: {
      '/messages': post('Run a turn. Visitors get replies, session, handedOff and secret only.', message, turn),
      '/greeting': post('Open a chat: greet, or put the pending question again.', shape([], caller), turn),
      ...outreach,
      '/webhooks/rest/webhook': post("Run a turn through Rasa's REST channel.", rasaMessage, listOf(rasaReply)),
      '/users/{id}': {
        delete: { ...user, ...operation('Erase all that is stored for a user.', json(erasure), [401, 503]) },
      },
      '/health': { get: operation('Check the store.', json(shape(['status'], { status: { const: 'ok' } })), [503]) },
      ...Object.fromEntries(RASA_STATUS.map((path) => [path, { get: operation('As /health.', json(record), [503]) }])),
      '/metrics': { get: operation('Prometheus metrics.', { 'text/plain': { schema: text } }, [401]) },
      '/openapi.json': { get: operation('This description.', json(record), []) },
    },
    components: {
      schemas: { Error: shape(['error'], { error: shape(['code', 'message'], { code: text, message: text }) }) },
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer' },
        query: { type: 'apiKey', in: 'query', name: 'token' },
      },
    },
  };
}
