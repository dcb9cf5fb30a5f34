import type { Example, Model, Response } from '../../engine/model.js';
import { createReaches, type Reach } from '../../engine/reach.js';
import { Message } from '../../match/message.js';
import { mention, quote, warning, type Finding } from './finding.js';

export function checkExamples(model: Model): Finding[] {
  const reachOf = createReaches(model);
  return model.lists.flatMap((list) => {
    const reach = reachOf(list);
    const taken = list.responses.flatMap((response) => [
      ...findTaken('example', response.examples, response, reach),
      ...findTaken('keyword', keywordMessages(response), response, reach),
    ]);
    return [...taken, ...findDuplicates(reach)];
  });
}

/** For each keyword, a message that holds it and fills every other slot. */
function keywordMessages({ keywords, place }: Response): Example[] {
  const firsts = keywords.map(([first = '']) => first);
  const texts = keywords.flatMap((slot, at) => slot.map((keyword) => firsts.with(at, keyword).join(' ')));
  return [...new Set(texts)].map((text) => ({ text, place }));
}

/** The other response whose pattern answers `text` for certain, before any classifier is asked. */
function takerOf(text: string, { name }: Response, reach: Reach): Response | undefined {
  const message = new Message(text);
  for (const { matcher, owners } of reach.rules) {
    const hit = matcher.first(message, (index) => owners[index]?.name === name || !owners[index]?.when);
    const owner = hit && owners[hit.index];
    if (!owner) continue;
    const handsOn = owner.read?.responses.some((inner) => inner.name === name);
    return owner.name === name || handsOn ? undefined : owner;
  }
  return undefined;
}

function findTaken(kind: 'example' | 'keyword', texts: Example[], response: Response, reach: Reach): Finding[] {
  const taken = new Map<Response, { first: Example; others: number }>();
  for (const example of texts) {
    const taker = takerOf(example.text, response, reach);
    const known = taker && taken.get(taker);
    if (known) known.others++;
    else if (taker) taken.set(taker, { first: example, others: 0 });
  }
  return [...taken].map(([taker, { first, others }]) => {
    const what = `${quote(first.text)}, ${kind === 'example' ? 'an example' : 'made of the keywords'} of ${quote(response.name)},`;
    const more = others > 0 ? `, with ${others} more` : '';
    const message = `${what} is taken first by a pattern of ${mention(taker, first.place)}${more}. Narrow that pattern, or change the ${kind}.`;
    return warning(`${kind}-taken`, first.place, message, { related: [taker.place], proof: first.text });
  });
}

function findDuplicates(reach: Reach): Finding[] {
  const seen = new Map<string, Example & { name: string }>();
  const findings: Finding[] = [];
  for (const { name, examples, when } of [...reach.byName.values()].flat()) {
    // Attributes tell the same words apart.
    for (const { text, place } of when ? [] : examples.filter(({ attributes }) => !attributes)) {
      const key = text
        .normalize()
        .toLowerCase()
        .replace(/[\s,.!?]+/g, ' ')
        .trim();
      const twin = seen.get(key);
      if (!twin) seen.set(key, { name, text, place });
      else if (twin.name !== name) {
        const message = `${quote(text)} is an example of both ${quote(name)} and ${mention(twin, place)}. Keep one.`;
        findings.push(warning('duplicate-example', place, message, { related: [twin.place] }));
      }
    }
  }
  return findings;
}
