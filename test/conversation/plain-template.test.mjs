import fc from 'fast-check';
import { createBot } from 'repartee';
import { expect, test } from 'vitest';

const key = fc.constantFrom('a', 'b', 'size', 'first', 'length', 'constructor');
const step = fc.oneof(
  key.map((name) => `.${name}`),
  fc.constantFrom('[0]', '[1]'),
);
const output = fc
  .tuple(fc.constantFrom('client', 'client.a', 'message', 'path', 'captures'), fc.array(step, { maxLength: 2 }))
  .map(([root, steps]) => `{{ ${root}${steps.join('')} }}`);
const template = fc.array(fc.oneof(output, fc.constantFrom('x', ' ', '}}', '{ ', '%', '\n')), { minLength: 1 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('text', '', 0, 1.5, false, null, '{{ message }}'),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));

test('a plain template renders as Liquid renders it', async () => {
  const check = async (parts, a) => {
    const say = `<${parts.join('')}>`;
    // The comment sends the second text through Liquid.
    const bot = createBot({ responses: { commands: '(.)', say: [say, `${say}{% comment %}{% endcomment %}`] } });
    const { replies } = await bot.listen('hi', { a });
    expect(replies[0]).toEqual(replies[1]);
  };
  await fc.assert(fc.asyncProperty(template, value, check), { seed: 1, numRuns: 500 });
});
