import { LONGEST_ID } from '../../engine/request.js';
import { RASA_STATUS } from './rasa.js';

const text = { type: 'string' };
const record = { type: 'object' };
const textOrNull = { type: ['string', 'null'] };
const id = { type: ['string', 'integer'], minLength: 1, maxLength: LONGEST_ID };

const listOf = (items: object): object => ({ type: 'array', items });
const shape = (required: string[], properties: object): object => ({ type: 'object', required, properties });
const json = (schema: object): object => ({ 'application/json': { schema } });

const button = { anyOf: [text, shape(['title'], { title: text, value: text, url: text })] };
const message = shape(['message'], { message: text, userId: id, client: record, messageId: id, session: text });
const turn = shape(['replies'], {
  replies: listOf(
    shape(['text'], { text, markdown: text, image: shape(['url'], { url: text, alt: text }), buttons: listOf(button) }),
  ),
  session: text,
  response: text,
  path: listOf(text),
  via: text,
  classifier: textOrNull,
  confidence: { type: 'number' },
  captures: record,
  vars: record,
  sentences: listOf(record),
  chain: textOrNull,
  repeated: { const: true },
});
const erasure = shape(['erased', 'message'], { erased: { type: 'boolean' }, message: text });
const rasaMessage = shape(['message'], { message: text, sender: id, metadata: record });
const rasaButton = shape(['title'], { title: text, payload: text, type: text, url: text });
const rasaReply = shape(['recipient_id'], { recipient_id: text, text, image: text, buttons: listOf(rasaButton) });

const failures = {
  400: 'The body is malformed.',
  401: 'The token is needed, or is wrong.',
  403: 'The Host or the Origin is not allowed.',
  413: 'The body or the message is too long.',
  415: 'The body is not JSON.',
  429: 'Too many messages.',
  500: 'The turn failed, and saved nothing.',
  503: 'The store is down or busy.',
};
type Status = keyof typeof failures;

function operation(summary: string, content: object, statuses: Status[]): object {
  const error = json({ $ref: '#/components/schemas/Error' });
  const failed = statuses.map((status) => [status, { description: failures[status], content: error }] as const);
  return { summary, responses: { 200: { description: 'Success.', content }, ...Object.fromEntries(failed) } };
}

function post(summary: string, body: object, answer: object): object {
  const described = operation(summary, json(answer), Object.keys(failures).map(Number) as Status[]);
  return { post: { ...described, requestBody: { required: true, content: json(body) } } };
}

export function describeApi(title: string): object {
  return {
    openapi: '3.1.0',
    info: { title, version: '1' },
    // Relative to this document, so it holds under any prefix.
    servers: [{ url: '.' }],
    security: [{}, { bearer: [] }, { query: [] }],
    paths: {
      '/messages': post('Run a turn. Anonymous visitors get replies and session only.', message, turn),
      '/webhooks/rest/webhook': post("Run a turn through Rasa's REST channel.", rasaMessage, listOf(rasaReply)),
      '/users/{id}': {
        delete: {
          ...operation('Erase all that is stored for a user.', json(erasure), [401, 503]),
          parameters: [{ name: 'id', in: 'path', required: true, schema: text }],
        },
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
