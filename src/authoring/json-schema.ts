import * as schemas from '../conversation/schema.js';

type Json = Record<string, unknown>;

/** What the generator reads of valibot's schemas and actions. */
interface Node {
  readonly type: string;
  readonly pipe?: readonly Node[];
  readonly wrapped?: Node;
  readonly item?: Node;
  readonly entries?: Readonly<Record<string, Node>>;
  readonly metadata?: { readonly shape?: string; readonly of?: string };
  readonly description?: string;
  readonly requirement?: unknown;
}

// An editor gives `007`, `true` and `null` their YAML types, where the loader takes them as text.
const TEXT = { type: ['string', 'number', 'boolean', 'null'] };
const FLAG = { anyOf: [{ type: 'boolean' }, { enum: ['yes', 'no', 'on', 'off'] }] };

const ref = (name = ''): Json => ({ $ref: `#/definitions/${name}` });
const anyOf = (...options: Json[]): Json => ({ anyOf: options });
const listOf = (items: Json): Json => ({ type: 'array', items });
const many = (item: Json): Json => anyOf(listOf(item), item);
const mapOf = (values: Json): Json => ({ type: ['object', 'null'], additionalProperties: values });

const stepsOf = (node: Node): Node[] =>
  node.wrapped ? stepsOf(node.wrapped) : (node.pipe?.flatMap(stepsOf) ?? [node]);

function convert(node: Node): Json {
  const steps = stepsOf(node);
  const step = (type: string): Node | undefined => steps.findLast((one) => one.type === type);
  const { shape, of } = Object.assign({}, ...steps.map(({ metadata }) => metadata)) as NonNullable<Node['metadata']>;
  const shapes: Record<string, () => Json> = {
    text: () => TEXT,
    flag: () => FLAG,
    duration: () => ({ type: 'string', pattern: '^\\s*(\\d+(\\.\\d+)?\\s*[A-Za-z]+\\s*)+$' }),
    number: () => ({
      type: step('integer') ? 'integer' : 'number',
      minimum: step('min_value')?.requirement,
      maximum: step('max_value')?.requirement,
    }),
    many: () => many(convert(step('array')?.item as Node)),
    // Draft 7 ignores whatever stands beside a bare $ref, the description included.
    part: () => ({ allOf: [ref(of)] }),
    table: () => mapOf(ref(of)),
  };
  return { description: step('description')?.description, ...shapes[shape ?? '']?.() };
}

/** Keys without a description are for code, and are left out. */
function objectOf({ type, entries = {} }: Node, required?: readonly string[]): Json {
  const properties = Object.entries(entries).map(([key, entry]) => [key, convert(entry)] as const);
  const offered = properties.filter(([key, { description }]) => description !== undefined || key === '$schema');
  return { type: 'object', properties: Object.fromEntries(offered), required, additionalProperties: type !== 'object' };
}

/** The JSON Schema of a conversation file, for editors, made from the schemas that the loader checks with. */
export function jsonSchema(): Json {
  const values = mapOf(many(TEXT));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Repartee conversation',
    ...objectOf(schemas.fileSchema),
    definitions: {
      response: objectOf(schemas.responseSchema),
      say: many(anyOf(TEXT, objectOf(schemas.replySchema))),
      button: anyOf(TEXT, objectOf(schemas.buttonSchema, ['title'])),
      image: anyOf(TEXT, objectOf(schemas.imageSchema, ['url'])),
      read: anyOf(TEXT, many(ref('response'))),
      chain: anyOf(objectOf(schemas.chainSchema), listOf(ref('response'))),
      slot: objectOf(schemas.slotSchema, ['ask']),
      ending: anyOf(objectOf(schemas.effectsSchema), ref('say')),
      step: objectOf(schemas.stepSchema),
      later: objectOf(schemas.laterSchema, ['run']),
      handOff: anyOf(FLAG, objectOf(schemas.handOffSchema)),
      classifier: anyOf({ type: 'string' }, objectOf(schemas.classifierSchema, ['use'])),
      tagger: anyOf({ type: ['string', 'boolean'] }, objectOf(schemas.taggerSchema, ['use'])),
      clarify: anyOf(TEXT, objectOf(schemas.clarifySchema)),
      limits: objectOf(schemas.limitsSchema),
      entity: many(anyOf(TEXT, values)),
      example: anyOf(TEXT, objectOf(schemas.exampleSchema, ['text'])),
      rule: many(TEXT),
      value: {},
    },
  };
}
