import { isAscii } from '../../../text/normalize.js';
import { POOL } from './alphabet.js';
import { GAP, type Characters, type Shape } from './shape.js';

const SAMPLES = 46;
const LONGEST = 2000;

/** Picks one of `count` options. */
type Pick = (count: number) => number;

/** ASCII where there is a choice: other text costs a command milliseconds of compiling, and the search covers it. */
function membersOf(set: Characters): string[] {
  const members = [...POOL, ...set.hints].filter((one) => set.has(one));
  return members.some((one) => isAscii(one)) ? members.filter((one) => isAscii(one)) : members;
}

/** Messages that the shape is likely to match: the plainest first, then varied ones, the same on every run. */
export function* samplesOf(shape: Shape): Generator<string> {
  const members = new Map<string, string[]>();
  const member = (set: Characters, pick: Pick): string => {
    const [first] = set.hints;
    if (first !== undefined && pick(3) < 2 && set.has(first)) return first;
    let known = members.get(set.key);
    if (!known) members.set(set.key, (known = membersOf(set)));
    return known[pick(known.length)] ?? '';
  };
  const write = (pick: Pick, padding: string): string => {
    let text = '';
    const add = (node: Shape): void => {
      if (text.length > LONGEST) return;
      if (node === GAP) text += text === '' || text.endsWith(' ') ? '' : ' ';
      else if (node.type === 'characters') text += member(node, pick);
      else if (node.type === 'sequence') node.items.forEach(add);
      else if (node.type === 'choice') add(node.items[pick(node.items.length)] as Shape);
      else if (node.type === 'opaque') add(node.item);
      else if (node.type === 'repeat') {
        const { item, min, max } = node;
        const count = Math.min(max, min + pick(3), LONGEST);
        for (let done = 0; done < count; done++) add(item);
        // Words on both sides of `.*` need a space between them.
        if (count === 0 && max > 0 && item.type === 'characters' && item.has(' ')) text += padding;
      }
    };
    add(shape);
    return text;
  };
  yield write(() => 0, ' ').trim();
  const plain = write(() => 0, '').trim();
  yield* [plain, ` ${plain}`, `${plain} `];
  let seed = 1;
  const random: Pick = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  for (let made = 0; made < SAMPLES; made++) yield write(random, made % 2 ? ' ' : '');
}
