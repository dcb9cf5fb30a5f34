import { expect, test } from 'vitest';
import { buttonsOf, pickButton, replyLines } from '../../dist/src/cli/chat/replies.js';

test('the number shown on a button picks it', () => {
  const turn = {
    replies: [
      { text: 'Size?\n', buttons: ['Small', 'Large'] },
      { text: 'Or', buttons: ['Stop'] },
    ],
  };
  expect(replyLines(turn, { numbered: true })).toEqual(['Size?', '[1: Small] [2: Large]', 'Or', '[3: Stop]']);
  const picked = ['1', ' 3 ', '4', '0', '1 more'].map((typed) => pickButton(typed, buttonsOf(turn)));
  expect(picked).toEqual(['Small', 'Stop', '4', '0', '1 more']);
});

test('a button whose text is a number is picked by that text', () => {
  expect(pickButton('2', ['2', '4', '6'])).toBe('2');
});
