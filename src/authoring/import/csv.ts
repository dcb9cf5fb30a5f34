import { readTable } from '../../conversation/files/table.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Place, Problem } from '../../errors.js';
import type { Draft } from './draft.js';
import { literal } from './liquid-text.js';

const COLUMNS = {
  question: ['question', 'questions', 'q', 'utterance', 'query', 'prompt', 'example', 'message', 'input', 'text'],
  answer: ['answer', 'answers', 'a', 'response', 'responses', 'reply', 'output'],
  name: ['intent', 'name'],
};

export function readCsv(files: readonly string[], draft: Draft, problems: Problem[]): void {
  const onUnread = (heading: string, place: Place): void =>
    draft.note('other', place, `the column ${JSON.stringify(heading)} is left out.`);
  const warnings: Problem[] = [];
  const rows = files.flatMap((file) =>
    readTable(file, COLUMNS, problems, warnings, undefined, { optional: ['name'], onUnread }),
  );
  for (const { message, ...place } of warnings) draft.note('other', place, message);
  const taken = new Set([NOT_FOUND, ...draft.intents.keys(), ...rows.map(({ cells }) => cells.name)]);
  const named = rows.filter(({ cells }) => cells.name && cells.answer);
  const byAnswer = new Map(named.map(({ cells }) => [cells.answer, cells.name]));
  for (const { cells, place } of rows) {
    const { question, answer } = cells;
    if (!cells.name && !(question && answer)) {
      draft.note('other', place, `this row has no ${question ? 'answer' : 'question'}, and is left out.`);
      continue;
    }
    const name = cells.name || (byAnswer.get(answer) ?? newName(question, taken));
    byAnswer.set(answer, name);
    const intent = draft.intent(name, place);
    if (question) intent.examples.add(question);
    if (!answer) continue;
    const text = literal(answer);
    const variations = (intent.say[0] ??= []);
    if (!variations.some((reply) => reply.text === text)) variations.push({ text });
  }
}

function newName(question: string, taken: Set<string>): string {
  const plain = question.toLowerCase().replace(/['’]/g, '');
  const base = (plain.match(/[\p{L}\p{M}\p{N}]{1,30}/gu) ?? ['question']).slice(0, 6).join('-');
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
  taken.add(name);
  return name;
}
