import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { postsOf } from '../../dist/src/channels/telegram-posts.js';
import * as slack from '../support/slack.mjs';
import * as telegram from '../support/telegram.mjs';

const markdown =
  '# Order\n\n😀 **Two _hot_** [pizzas](https://a.test/p)\n\n> ~~one~~ `two`\n\n1. a\n   - b\n\n```\nx < y\n```';
const image = { url: 'https://a.test/p.png', alt: 'A pizza' };
const site = { title: 'Site', url: 'https://a.test/' };
const long = { title: 'Long', value: 'order я/'.repeat(30) + 'end' };
const definition = {
  responses: [{ name: 'echo', commands: ['^echo (?<said>.+)'], say: { markdown: '**Got {{ captures.said }}**' } }],
};

const marked = ({ text, entities }) =>
  entities.map(({ type, offset, length, url }) => [url ?? type, text.slice(offset, offset + length)]);

describe('Telegram', () => {
  async function sent(menu, refuse) {
    const { take, api } = await telegram.onTelegram({ menu });
    if (refuse) api.refuse = refuse;
    await take(telegram.message('menu'));
    return api.sent;
  }

  test('Markdown becomes entities', async () => {
    const [post] = await sent({ markdown });
    expect(post.text).toBe('Order\n\n😀 Two hot pizzas\n\none two\n\n1. a\n    • b\n\nx < y');
    expect(marked(post)).toEqual([
      ['bold', 'Order'],
      ['bold', 'Two '],
      ['bold', 'hot'],
      ['italic', 'hot'],
      ['https://a.test/p', 'pizzas'],
      ['blockquote', 'one two'],
      ['strikethrough', 'one'],
      ['code', 'two'],
      ['pre', 'x < y'],
    ]);
  });

  test("a user's value is no link, mention or command, and has no preview", async () => {
    const { take, api } = await telegram.onTelegram({ definition });
    await take(telegram.message('echo [a](https://b.test) @admin, /stop and/or b.test #tag 4.50'));
    expect(api.sent[0].text).toBe('Got [a](https://b.test) @admin, /stop and/or b.test #tag 4.50');
    expect(marked(api.sent[0]).filter(([type]) => type !== 'bold')).toEqual(
      ['https://b.test', '@admin', '/stop', 'b.test', '#tag'].map((word) => ['code', word]),
    );
    expect(api.sent[0].link_preview_options).toEqual({ is_disabled: true });
  });

  test('a style goes on after a cut, by length or by the number of entities', async () => {
    const posts = await sent({ markdown: `**${'word '.repeat(1000)}end**` });
    expect(posts.map(marked)).toEqual(posts.map(({ text }) => [['bold', text]]));
    expect(posts.map(({ text }) => text).join(' ')).toBe(`${'word '.repeat(1000)}end`);
    expect((await sent({ markdown: '@name '.repeat(150) })).map(({ entities }) => entities.length)).toEqual([100, 50]);
  });

  test('any Markdown keeps its characters and the limits', () => {
    const unit = fc.constantFrom('**a** ', '_😀_ ', '@b ', '\n\n> ', '\n\n', '`c` ', 'd'.repeat(900));
    const letters = (text) => text.replace(/[\s*_`>]/g, '');
    const holds = (source) => {
      const posts = postsOf({ text: '', markdown: source });
      expect(letters(posts.map(({ text }) => text).join(''))).toBe(letters(source));
      expect(posts.map(telegram.faultIn).filter(Boolean)).toEqual([]);
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 300, size: 'max' }), holds), { seed: 16 });
  });

  test('an image is a photo, or its address if that is refused', async () => {
    const menu = { markdown: `Before ![A pizza](${image.url}) after`, image };
    expect((await sent(menu)).map(({ text, photo }) => photo ?? text.trim())).toEqual([
      image.url,
      'Before',
      image.url,
      'after',
    ]);
    const posts = await sent({ text: 'Look', image }, (method) => method === 'sendPhoto');
    expect(posts.map(({ text }) => text)).toEqual([`A pizza\n${image.url}`, 'Look']);
  });

  test('an image alone is sent alone', async () => {
    expect(await sent({ image })).toEqual([{ chat_id: 1, photo: image.url }]);
  });

  test('an address that Telegram refuses is written out', async () => {
    const buttons = [site, { title: 'Call', url: 'tel:+15550100' }, { title: 'Dev', url: 'http://localhost/a.b' }];
    const posts = await sent({ markdown: '[Write](mailto:a@b.test)', buttons });
    expect(posts.map(({ text }) => text)).toEqual(['Write (a@b.test)', 'Call (+15550100)\nDev (http://localhost/a.b)']);
    expect(posts[1].reply_markup.inline_keyboard).toEqual([[{ text: 'Site', url: site.url }]]);
    const refuse = (_, body) => body.reply_markup?.inline_keyboard.flat().some(({ url }) => url);
    const [text, links] = await sent({ text: 'Pick', buttons: [site, 'No'] }, refuse);
    expect([text.reply_markup.inline_keyboard.length, marked(links)]).toEqual([1, [[site.url, 'Site']]]);
  });

  test('a press sends the value, however long, after a restart with an empty store', async () => {
    const buttons = [{ title: 'Short', value: 'one' }, long, { title: 'Long', value: 'b'.repeat(61) }];
    const posts = await sent({ text: 'a'.repeat(4096), buttons });
    const { take, texts } = await telegram.onTelegram();
    for (const index of buttons.keys()) await take(telegram.press(posts.at(-1), index));
    expect(texts()).toEqual(buttons.map(({ value }) => value));
  });
});

describe('Slack', () => {
  async function sent(menu, refuse) {
    const { take, api, errors } = await slack.onSlack({ menu });
    if (refuse) api.refuse = refuse;
    await take(slack.event('menu'));
    expect(errors).toEqual([]);
    return api.sent;
  }
  const elementsOf = ({ blocks }) => blocks[0].elements.flatMap(({ elements }) => elements);

  test('Markdown becomes rich text', async () => {
    const [post] = await sent({ markdown });
    expect(post.blocks[0].elements.map(({ type }) => type.slice('rich_text_'.length))).toEqual([
      'section',
      'quote',
      'section',
      'preformatted',
    ]);
    expect(elementsOf(post)).toEqual(
      expect.arrayContaining([
        { type: 'text', text: 'hot', style: { bold: true, italic: true } },
        { type: 'link', text: 'pizzas', url: 'https://a.test/p' },
        { type: 'text', text: 'x < y' },
      ]),
    );
  });

  test("a user's value is no link or mention, and is not unfurled", async () => {
    const { take, api } = await slack.onSlack({ definition });
    await take(slack.event('echo &lt;!channel&gt; [a](https://b.test)'));
    expect(elementsOf(api.sent[0])).toEqual([
      { type: 'text', text: 'Got <!channel> [a](https://b.test)', style: { bold: true } },
    ]);
    expect(api.sent[0]).toMatchObject({
      text: 'Got &lt;!channel&gt; [a](https://b.test)',
      unfurl_links: 'false',
      unfurl_media: 'false',
    });
  });

  test('a style goes on after a cut', async () => {
    const posts = await sent({ markdown: `**${'word '.repeat(1000)}end**`, buttons: ['Yes'] });
    expect(posts.map(elementsOf)).toEqual(posts.map(({ text }) => [{ type: 'text', text, style: { bold: true } }]));
    expect(posts.map(({ blocks }) => blocks.length)).toEqual([1, 2]);
  });

  test('an image or a url button that is refused becomes a link', async () => {
    expect((await sent({ image })).map(({ blocks }) => blocks)).toEqual([
      [{ type: 'image', image_url: image.url, alt_text: image.alt }],
    ]);
    const refuse = (_, { blocks }) => /"image"|:url:/.test(blocks) && 'invalid_blocks';
    const posts = await sent({ text: 'Pick', image, buttons: [site] }, refuse);
    expect(posts.flatMap(elementsOf).map(({ text, url }) => url ?? text)).toEqual([
      'A pizza\n',
      image.url,
      'Pick',
      site.url,
    ]);
  });

  test('a value button sends its value, and a url button runs no turn', async () => {
    const huge = { title: 'Huge', value: 'a&'.repeat(1500) };
    const [first, second] = await sent({ text: 'See https://a.test.', buttons: [site, long, huge] });
    expect(elementsOf(first)[1]).toEqual({ type: 'link', text: 'https://a.test', url: 'https://a.test' });
    const { take, turns, passed } = await slack.onSlack();
    for (const [post, index] of [
      [first, 0],
      [first, 1],
      [second, 0],
    ])
      expect(await take(slack.press(post, index))).toBe(200);
    expect([turns.map(({ message }) => message), passed]).toEqual([[long.value, huge.value], []]);
  });
});
