import { getExampleNumber } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, test } from 'vitest';
import { answer, captured } from './answer.mjs';

const read = async (text, region, options) =>
  (await answer({ phone: { type: 'phone', ...(region && { region }) } }, text, options)).phone;
const LONDON = '+442079460958';

test.each([
  ['020 7946 0958', 'GB', LONDON],
  ["it's (020) 7946-0958, thanks", 'GB', LONDON],
  ['020 7946 0958 at 19:30', 'GB', LONDON],
  ['020 7946 0958 19:30', 'GB', LONDON],
  ['０２０７９４６０９５８', 'GB', LONDON],
  ['+44 (0)20 7946 0958', undefined, LONDON],
  ['0044 20 7946 0958', 'US', LONDON],
  ['07700 900123', 'GB', '+447700900123'],
  ['202.555.0143 x12', 'US', '+12025550143'],
  ['06.12.34.56.78', 'FR', '+33612345678'],
  ['030/1234567', 'DE', '+49301234567'],
  ['020 7946 0958', undefined, '02079460958'],
  ['020 7946 095', 'GB', undefined],
  ['+44 20 79', undefined, undefined],
])('%j in %s is %j', async (text, region, value) => expect(await read(text, region)).toBe(value));

test.each(
  `2026-03-04|04.03.2026|4/3/2026 19:30|04 03 2026|$12345678|12345678 euros|1234567.89|1,234,567|12.500.000|12345|
    AB12345678|192.168.10.12|4111 1111 1111 1111 111|12345678@example.com|https://example.com/12345678`.split(/\|\s*/),
)('%j is no phone number', async (text) => {
  for (const region of [undefined, 'DE', 'DK']) expect(await read(text, region)).toBeUndefined();
});

test('unasked, it has to look like one', async () => {
  expect(await read('ring 020 7946 0958', 'GB', { asked: false })).toBe(LONDON);
  expect(await read('order 2025550143', 'US', { asked: false })).toBeUndefined();
});

test("a wildcard goes by the region of the bot's language", async () => {
  expect(await captured('ring {to:phone} now', 'ring 020 7946 0958 now', 'en-GB')).toEqual({ to: LONDON });
  expect(await captured('ring {to:phone}', 'ring +44 20 7946 0958')).toEqual({ to: LONDON });
  expect(await captured('ring {to:phone}', 'ring (202) 555-0143', 'en-US')).toEqual({ to: '+12025550143' });
});

test.each('US GB DE FR ES PT BR IT NL RU CN JP IN AU MX DK SE PL'.split(' '))(
  'a number of %s reads back from each way to write it',
  async (region) => {
    const number = getExampleNumber(region, examples);
    expect(await read(number.formatNational(), region)).toBe(number.number);
    expect(await read(number.formatInternational())).toBe(number.number);
  },
);
