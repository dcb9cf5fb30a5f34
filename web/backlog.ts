import { byId, element, fill } from './dom.js';
import type { Missed, PlaygroundState } from './protocol.js';
import { drawTeaching } from './teach.js';

const answers = new Map<string, HTMLElement>();

/** The rows are drawn once, so that an open form outlives a reload of the bot. */
export function showBacklog({ backlog }: PlaygroundState): void {
  byId('backlog-box').hidden = !backlog;
  if (!backlog) return;
  const all = backlog.groups.flat();
  if (!answers.has(all[0]?.id ?? '')) {
    answers.clear();
    fill(
      byId('backlog'),
      ...backlog.groups.map((group) => element('ul', '', ...group.map(drawRow))),
      all.length === 0 && element('p', 'quiet', 'Nothing in the log is left to teach.'),
      backlog.omitted > 0 && element('p', 'quiet', `And ${backlog.omitted} rarer ones.`),
    );
  }
  for (const { id, answer = '' } of all) answers.get(id)?.replaceChildren(answer && `now ${answer}`);
}

function drawRow({ id, message, count }: Missed): HTMLElement {
  const { opener, box } = drawTeaching(id, message);
  const words = element('span', 'words', message);
  words.dir = 'auto';
  const answer = element('span', 'tag');
  answers.set(id, answer);
  return element('li', '', element('div', 'row', element('span', 'quiet', `${count}×`), words, answer, opener), box);
}
