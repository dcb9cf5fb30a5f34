import { readTable, type TableRow } from '../../conversation/files/table.js';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Place, Problem } from '../../errors.js';
import type { Draft } from './draft.js';
import { literal } from './liquid-text.js';

const COLUMNS = {
  question: ['question', 'questions', 'q', 'utterance', 'query', 'prompt', 'example', 'message', 'input', 'text'],
  answer: ['answer', 'answers', 'a', 'response', 'responses', 'reply', 'output'],
  intent: ['intent'],
  name: ['name'],
};

type Row = TableRow<keyof typeof COLUMNS>;

/** The rows of one file, with `name` as the response's name or else empty. */
function rowsOf(file: string, draft: Draft, problems: Problem[]): Row[] {
  const onUnread = (heading: string, place: Place): void =>
    draft.note('column', place, `the column ${JSON.stringify(heading)} is left out.`, heading);
  const warnings: Problem[] = [];
  const rows = readTable(file, COLUMNS, problems, warnings, undefined, { optional: ['intent', 'name'], onUnread });
  for (const { message, ...place } of warnings) draft.note('other', place, message);
  const usesName = !rows.some(({ cells }) => cells.intent) && namesResponses(rows);
  const first = rows.find(({ cells }) => cells.name);
  if (first && !usesName) {
    const message = 'the column "name" is left out. If it names responses, head it "intent".';
    draft.note('column', first.place, message, 'name');
  }
  return rows.map(({ cells, place }) => ({ place, cells: { ...cells, name: usesName ? cells.name : cells.intent } }));
}

/** "Name" may be the author or a topic. It is trusted where no question could get another's answer by it. */
function namesResponses(rows: readonly Row[]): boolean {
  const named = rows.map(({ cells }) => cells).filter(({ name }) => name);
  const answered = named.filter(({ question, answer }) => question && answer);
  const answers = new Map(answered.map(({ name, answer }) => [name, answer]));
  if (answered.some(({ name, answer }) => answers.get(name) !== answer)) return false;
  return answered.length === named.length || named.every(({ name }) => /^\p{Ll}[\p{L}\p{N}_./-]*$/u.test(name));
}

export function readCsv(files: readonly string[], draft: Draft, problems: Problem[]): void {
  const rows = files.flatMap((file) => rowsOf(file, draft, problems));
  const count = { carried: rows.length, of: rows.length };
  if (rows.length > 0) draft.counts.rows = count;
  const taken = new Set([NOT_FOUND, ...draft.intents.keys(), ...rows.map(({ cells }) => cells.name)]);
  const named = rows.filter(({ cells }) => cells.name && cells.answer);
  const byAnswer = new Map(named.map(({ cells }) => [cells.answer, cells.name]));
  for (const { cells, place } of rows) {
    const { question, answer } = cells;
    if (!cells.name && !(question && answer)) {
      count.carried--;
      draft.note(
        question ? 'example' : 'response',
        place,
        `this row has no ${question ? 'answer' : 'question'}, and is left out.`,
      );
      continue;
    }
    const name = cells.name || (byAnswer.get(answer) ?? newName(question, taken));
    byAnswer.set(answer, name);
    const intent = draft.intent(name, place);
    if (question) intent.examples.add(question);
    if (!answer) continue;
    const text = literal(answer);
    const variations = (intent.say[0] ??= []);
    if (variations.some((reply) => reply.text === text)) continue;
    if (variations.push({ text }) > 1 && question) {
      const message = `${JSON.stringify(name)} has several answers, and says any of them. To keep this one to its question, give it another intent.`;
      draft.note('changed', place, message, name);
    }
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
