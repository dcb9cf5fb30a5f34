import { readFileSync, realpathSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { NOT_FOUND } from '../../engine/host/contract.js';
import type { Example, Model, Response } from '../../engine/model.js';
import { createReaches } from '../../engine/reach.js';
import { formatPlace, reasonOf, type Place } from '../../errors.js';
import { wordingOf } from '../../text/tokens.js';
import type { Conversation } from '../compile.js';
import { withDrafts } from '../files/decode.js';
import { isDocument } from '../files/document.js';
import { readExamples } from '../files/examples.js';
import { readConversation } from '../load.js';
import { OUT_OF_SCOPE } from '../teach.js';
import { addOffTopicResponse, addToExampleFile, addToResponse, asExample, removeExample } from './example-splices.js';
import { EditRefusal, saveChanges, TextFile, type Change, type Splice } from './text-file.js';

/** A response, by its list (`null` for the default one) and its name. `commandNotFound` means off topic. */
export interface Target {
  readonly list: string | null;
  readonly response: string;
}

export interface Holder {
  readonly response: string;
  readonly place: Place;
}

export type Addition =
  | { readonly status: 'added' | 'known'; readonly place: Place; readonly movedFrom: readonly Holder[] }
  | { readonly status: 'taken'; readonly by: Holder };

/** A bot's files with changes that are not saved yet. It loads after each. */
class Draft {
  readonly changes = new Map<string, Change>();
  conversation: Conversation;

  constructor(private readonly path: string) {
    this.conversation = this.#read('The bot does not load. Fix it first.');
  }

  isSource({ file }: Place): boolean {
    return this.conversation.sources.some((source) => source.file === file);
  }

  edit({ file }: Place, splicesFor: (file: TextFile) => Splice[]): void {
    const real = realpathSync(file);
    const earlier = this.changes.get(real);
    const before = earlier?.before ?? readFileSync(real);
    const text = new TextFile(file, earlier?.after ?? before);
    this.changes.set(real, { before, after: text.with(splicesFor(text)) });
    this.conversation = this.#read(`With this change to ${file} the bot would not load. Edit it yourself.`);
  }

  #read(complaint: string): Conversation {
    try {
      const drafts = new Map([...this.changes].map(([file, { after }]) => [file, after]));
      return withDrafts(drafts, () => readConversation(this.path));
    } catch (error) {
      throw new EditRefusal(`${complaint}\n${reasonOf(error)}`);
    }
  }
}

/**
 * Makes `text` an example of a response of the bot at `path`, as its files are now. With `move`, rivals that have it
 * lose it. Nothing is written unless the bot then loads, and differs in just that.
 */
export function addExample(path: string, target: Target, text: string, move: boolean): Addition {
  const draft = new Draft(path);
  const original = draft.conversation;
  const holders = (own: boolean): Holder[] =>
    holdersOf(draft.conversation.model, target, text).filter(({ response }) => own === (response === target.response));
  const movedFrom = holders(false);
  if (movedFrom[0] && !move) return { status: 'taken', by: movedFrom[0] };
  const known = holders(true).length > 0;
  if (!known) add(draft, target, asExample(text));
  // Each removal shifts the places of the rest.
  for (let left = movedFrom.length; left > 0; left--) {
    const place = holders(false)[0]?.place;
    if (place)
      draft.edit(place, (file) => removeExample(file, place, !draft.isSource(place) && !isDocument(place.file)));
  }
  const [holder] = holders(true);
  const intended = (name: string, example: string): boolean =>
    name === target.response
      ? !known && example === text
      : wordingOf(example) === wordingOf(text) && movedFrom.some(({ response }) => response === name);
  const exact =
    known || examplesOf(draft.conversation.model).some((one) => isDeepStrictEqual(one, [target.response, text]));
  const rest = ({ model, sources }: Conversation): unknown => [
    examplesOf(model).filter(([name, example]) => !intended(name, example)),
    sources.map(({ data }) => withoutExamples(data)),
  ];
  if (!holder || !exact)
    throw new EditRefusal('The file would not hold this text exactly. Remove unusual characters from it.');
  if (holders(false).length > 0 || !isDeepStrictEqual(rest(original), rest(draft.conversation))) {
    const cause = 'as when an anchor shares a list';
    throw new EditRefusal(`An example at ${formatPlace(holder.place)} would change more, ${cause}. Edit it yourself.`);
  }
  saveChanges(draft.changes);
  return { status: known ? 'known' : 'added', place: holder.place, movedFrom };
}

function add(draft: Draft, target: Target, text: string): void {
  const { model } = draft.conversation;
  const namesakes = listOf(model, target).responses.filter(({ name }) => name === target.response);
  // A workbook is never written to, so its responses get the example in their own text.
  const inFile = (responses: readonly Response[]): Example | undefined =>
    responses.flatMap(({ examples }) => examples).findLast(({ place }) => !draft.isSource(place) && !place.sheet);
  const response = namesakes.find(({ examples }) => examples.length > 0) ?? namesakes[0];
  const place = inFile(response ? namesakes : model.lists.flatMap(({ responses }) => responses))?.place;
  if (place) {
    // Off topic has two spellings, and the file's own is kept.
    const usesOos = !response || readExamples(place.file, [], []).some(({ intent }) => intent === OUT_OF_SCOPE);
    const isFree = !model.lists.some(({ responses }) => responses.some(({ name }) => name === OUT_OF_SCOPE));
    const intent = target.response === NOT_FOUND && usesOos && isFree ? OUT_OF_SCOPE : target.response;
    draft.edit(place, (file) => addToExampleFile(file, { text, intent, place }));
  } else if (response) draft.edit(response.place, (file) => addToResponse(file, response.place, text));
  else draft.edit(model.root.place, (file) => addOffTopicResponse(file, model.root.place, text));
}

/** The list of a target. Only the default list's `commandNotFound` may be missing. */
export function listOf(model: Model, { list, response }: Target): Model['root'] {
  if (list === null && response === NOT_FOUND) return model.root;
  const found = model.lists.find((one) => one.name === list && one.responses.some(({ name }) => name === response));
  if (!found) throw new EditRefusal(`The bot has no response ${JSON.stringify(response)} there now. Choose again.`);
  return found;
}

/** The responses, heard beside the target, that have this example. A `when` or attributes tell the same words apart. */
function holdersOf(model: Model, target: Target, text: string): Holder[] {
  const wording = wordingOf(text);
  const heard = [...createReaches(model)(listOf(model, target)).byName.values()].flat();
  return heard
    .filter(({ name, when }) => !when || name === target.response)
    .flatMap(({ name, examples }) =>
      examples
        .filter((example) => !example.attributes && wordingOf(example.text) === wording)
        .map(({ place }) => ({ response: name, place })),
    );
}

function examplesOf({ lists }: Model): [response: string, text: string][] {
  const responses = lists.flatMap((list) => list.responses);
  return responses.flatMap(({ name, examples }) => examples.map(({ text }): [string, string] => [name, text]));
}

/** Also leaves out a `commandNotFound` that has nothing else, and takes a lone value and a list of one as the same. */
function withoutExamples(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data ?? [];
  if (Array.isArray(data)) {
    const items = data.map(withoutExamples).filter((item) => !isDeepStrictEqual(item, { name: NOT_FOUND }));
    return items.length === 1 ? items[0] : items;
  }
  const entries = Object.entries(data).filter(([key]) => key !== 'examples');
  return Object.fromEntries(entries.map(([key, value]) => [key, withoutExamples(value)]));
}
