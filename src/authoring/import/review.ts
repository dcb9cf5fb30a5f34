import { NOT_FOUND } from '../../engine/host/contract.js';
import { formatPlace } from '../../errors.js';
import type { Draft, Intent } from './draft.js';

/** Notes what only shows once every file has been read. */
export function review(draft: Draft): void {
  const [first] = draft.intents.values();
  const fallback = draft.intents.get(NOT_FOUND);
  if (first && !/^en\b/i.test(draft.language ?? 'en') && !fallback?.answers && !fallback?.say.length)
    draft.note('unanswered', first.place, `${NOT_FOUND} apologises in English. Give it your own \`say\`.`, NOT_FOUND);
  const owners = new Map<string, Intent>();
  for (const intent of draft.intents.values()) {
    const { place, examples, exact, commands, say } = intent;
    const name = JSON.stringify(intent.name);
    for (const example of examples) {
      const owner = owners.get(example.toLowerCase()) ?? intent;
      owners.set(example.toLowerCase(), owner);
      if (owner === intent) continue;
      examples.delete(example);
      draft.note(
        'example',
        place,
        `${JSON.stringify(example)} is left out of ${name}: ${formatPlace(owner.place)} has it.`,
      );
    }
    if (intent.name === NOT_FOUND) continue;
    if (say.length === 0 && !intent.answers)
      draft.note('unanswered', place, `${name} has no answer. Give it a \`say\`.`);
    if (examples.size + exact.size + commands.size === 0 && draft.settings.greeting !== intent.name)
      draft.note(
        'unanswered',
        place,
        `nothing leads to ${name}. Give it \`examples\`, or run it with bot.trigger.`,
        intent.name,
      );
  }
}
