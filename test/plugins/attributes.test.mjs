import { AttributeBayes } from 'repartee/attributes';
import { describe, expect, test } from 'vitest';
import { mistakesIn, yamlBot } from '../support/bots.mjs';
import { runCli } from '../support/cli.mjs';
import { tempFolder } from '../support/files.mjs';

const near = (value) => expect.closeTo(value, 12);

describe('alone', () => {
  const table = [
    ['stay', { plan: 'pro', months: 24 }],
    ['stay', { plan: 'pro', months: 12 }],
    ['stay', { plan: 'free' }],
    ['leave', { plan: 'free', months: 1 }],
    ['leave', { plan: null, months: '3' }],
  ];
  const learnt = (options, rows = table) =>
    rows.reduce((model, row) => model.learn(...row), new AttributeBayes(options));
  const both = { categorical: ['plan'], numerical: { months: [12, 100] } };

  // Each chance is (cases with the value + 1) / (the class's cases with any value + the number of values).
  test('the report is the table worked out independently', () => {
    expect(learnt(both).report()).toEqual({
      Class: ['leave', 'stay'],
      ClassProb: { leave: 2 / 5, stay: 3 / 5 },
      Category: { plan: ['free', 'pro'] },
      CategoryProb: { plan: { free: { leave: 2 / 3, stay: 2 / 5 }, pro: { leave: 1 / 3, stay: 3 / 5 } } },
      Range: {
        months: [
          { from: null, to: 12 },
          { from: 12, to: 100 },
          { from: 100, to: null },
        ],
      },
      RangeProb: {
        months: [
          { leave: 3 / 5, stay: 1 / 5 },
          { leave: 1 / 5, stay: 3 / 5 },
          { leave: 1 / 5, stay: 1 / 5 },
        ],
      },
    });
  });

  test.each([
    // leave: 2/5 × 2/3 × 3/5 = 20/125. stay: 3/5 × 2/5 × 1/5 = 6/125.
    [{ plan: 'free', months: 2 }, 'leave', 20 / 26],
    // leave: 2/5 × 1/5. stay: 3/5 × 3/5.
    [{ months: 12 }, 'stay', 9 / 11],
    [{ plan: 'constructor' }, 'stay', 3 / 5],
  ])('%j is %s', (attributes, label, value) => {
    expect(learnt(both).classify(attributes)).toEqual([
      { label, value: near(value) },
      expect.objectContaining({ value: near(1 - value) }),
    ]);
  });

  test('ranges are cut at equal counts, whatever the order of learning', () => {
    const options = { numerical: { months: 2 } };
    expect(learnt(options).report().Range.months).toEqual([
      { from: null, to: 7.5 },
      { from: 7.5, to: null },
    ]);
    expect(learnt(options, table.toReversed()).report()).toEqual(learnt(options).report());
    expect(learnt(options, []).classify({})).toEqual([]);
  });

  test('bad input is refused by name', () => {
    expect(() => learnt(both).learn('x', { months: 'many' })).toThrow('"months" must be a number, and is "many"');
    expect(() => learnt({ numerical: { months: 0 } })).toThrow('"months" needs a number of ranges');
    expect(() => learnt({})).toThrow('Name some');
  });
});

describe('in naive-bayes', () => {
  const yaml = (option) => `classifiers: { use: naive-bayes, ${option} }
responses:
  - name: app
    examples:
      - { text: it's broken, attributes: { device: phone, age: 20 } }
      - { text: nothing works, attributes: { device: phone, age: 25 } }
  - name: site
    examples:
      - { text: it's broken, attributes: { device: desktop, age: 60 } }
      - { text: the page is blank, attributes: { device: desktop, age: 70 } }
  - { name: hours, examples: [when do you open] }
`;

  test.each([
    ['attributes: device', "it's broken", { device: 'phone' }, 'app'],
    ['attributes: [device]', 'it is broken', { device: 'desktop', age: 20 }, 'site'],
    ['attributes: [device, age]', "it's broken", { age: 64 }, 'site'],
    ['attributes: { numerical: { age: [40] } }', "it's broken", { age: '39', device: 'desktop' }, 'app'],
    ['attributes: [device, age]', 'when are you open', { device: 'phone', age: 'unknown' }, 'hours'],
    ['attributes: [device]', 'qwpzmx', { device: 'phone' }, 'commandNotFound'],
  ])('with %s, %j from %j reaches %s', async (option, text, client, response) => {
    expect((await (await yamlBot(yaml(option))).listen(text, client)).response).toBe(response);
  });

  test('check does not take the same words with other attributes for a duplicate', () => {
    const cwd = tempFolder({ 'bot.yaml': yaml('attributes: [device]') });
    expect(runCli(['check', 'bot.yaml', '--strict'], { cwd })).toMatchObject({ status: 0 });
  });

  test('attributes that no option names are reported, and so is a bad option', async () => {
    const warnings = [];
    await yamlBot(yaml(''), { onWarning: ({ message }) => warnings.push(message) });
    await yamlBot(yaml('attributes: [devise]'), { onWarning: ({ message }) => warnings.push(message) });
    expect(warnings).toEqual([
      expect.stringContaining('"attributes"'),
      expect.stringContaining('attribute "device"'),
      expect.stringContaining('attribute "age"'),
    ]);
    expect(await mistakesIn(yaml('attributes: { numerical: [device] }'))).toEqual([
      expect.stringContaining('"device" must be a number'),
    ]);
  });
});
