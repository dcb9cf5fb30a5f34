import { languageOf } from '../../languages/index.js';
import { wholeWords } from '../../languages/refusals.js';
import { splitWords } from '../../text/tokens.js';
import type { Reach } from '../reach.js';
import type { Steps } from '../steps.js';
import type { Choice } from './choice.js';
import { classify, match } from './choose.js';
import type { Exchange } from './exchange.js';

/** Each place to cut costs two readings. A sentence with more is a list of things. */
const MOST_JOINTS = 5;

const jointPatterns = new Map<string, RegExp>();

/** The conjunctions of a sentence, and the commas before the last of them. */
function jointsIn(sentence: string, language: string): RegExpExecArray[] {
  let pattern = jointPatterns.get(language);
  if (!pattern) {
    const joiner = wholeWords(languageOf(language).sentences?.joiners ?? []);
    jointPatterns.set(language, (pattern = new RegExp(`(?:[,，] ?)?(${joiner})|[,，](?!\\d)`, 'gi')));
  }
  const joints = [...sentence.matchAll(pattern)];
  return joints.slice(0, joints.findLastIndex((joint) => joint[1] !== undefined) + 1);
}

/** Whether the author wrote these words together, as in "terms and conditions". */
function isSetPhrase(reach: Reach, words: readonly (string | undefined)[]): boolean {
  const phrase = words.join(' ').toLowerCase();
  const holds = (text: string): boolean => text.toLowerCase().includes(phrase);
  return [...reach.byName.values()]
    .flat()
    .some(
      ({ examples, keywords, patterns }) =>
        examples.some(({ text }) => holds(text)) ||
        keywords.flat().some(holds) ||
        patterns.some(({ source }) => holds(source)),
    );
}

const valuesOf = ({ captures = {} }: Choice): string =>
  JSON.stringify(Object.entries(captures).filter(([name]) => name !== '0' && name !== 'each'));

const differ = (a: Choice, b: Choice): boolean => a.response !== b.response || valuesOf(a) !== valuesOf(b);

/** Cuts a sentence at each conjunction whose two sides are understood by themselves, as different requests. */
export function* splitRequests(exchange: Exchange, sentence: string): Steps<string[]> {
  const { services, dialogue } = exchange;
  const joints = jointsIn(sentence, services.model.language);
  if (joints.length === 0 || joints.length > MOST_JOINTS) return [sentence];
  const reach = services.reachOf(dialogue.list);
  function* hear(text: string): Steps<Choice | undefined> {
    exchange.begin(text);
    const choice = match(exchange, reach) ?? (yield* classify(exchange, reach, text));
    return choice?.rival ? undefined : choice;
  }
  const requests: string[] = [];
  let from = 0;
  for (const [at, joint] of joints.entries()) {
    const start = joint.index + joint[0].length;
    const [left, right] = [sentence.slice(from, joint.index).trim(), sentence.slice(start).trim()];
    // One word after "and" is the end of a list, as in "salt and pepper".
    if (left === '' || splitWords(right).length < 2) continue;
    const first = yield* hear(left);
    if (!first) continue;
    const next = joints[at + 1];
    const upToNext = next && sentence.slice(start, next.index).trim();
    const second =
      (upToNext && splitWords(upToNext).length > 1 ? yield* hear(upToNext) : undefined) ??
      (joint[1] ? yield* hear(right) : undefined);
    if (!second || !differ(first, second)) continue;
    if (joint[1] && isSetPhrase(reach, [splitWords(left).at(-1), joint[1], splitWords(right)[0]])) continue;
    requests.push(left);
    from = start;
  }
  exchange.notes?.forgetPassedOver();
  return from === 0 ? [sentence] : [...requests, sentence.slice(from).trim()];
}
